namespace LiveScales.Script.Interpreter;

/// <summary>Takes the text that scripts print, and their failures.</summary>
internal interface IScriptLog
{
    void Print(string text);

    /// <summary>Reports the failure of a pattern or a handler, which no caller is waiting for.</summary>
    void Fail(string text);
}
