using System.Text;
using Acornima;
using Acornima.Ast;

namespace LiveScales.Script.Recovery;

/// <summary>
/// Rewrites a typed line that worked once, but reads something that has been dropped from the journal.
/// </summary>
internal static class TolerantCode
{
    /// <summary>
    /// Lets the code go on past each top-level expression that fails. In <c>p.stop(); p = Pbind({}).play()</c>, the
    /// new pattern then plays even if the old one is forgotten.
    /// </summary>
    public static string Of(string code)
    {
        var text = new StringBuilder(code);
        foreach (var statement in new Parser().ParseScript(code).Body.OfType<ExpressionStatement>().Reverse())
        {
            text.Insert(statement.End, "}catch{}");
            text.Insert(statement.Start, "try{");
        }
        return text.ToString();
    }
}
