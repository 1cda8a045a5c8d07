using LiveScales.Theory.Catalogue;

namespace LiveScales.Script;

/// <summary>All that scripts know of the world: a running server, or a render on a simulated clock.</summary>
internal interface IScriptHost
{
    /// <summary>Seconds, on the clock that messages are stamped by.</summary>
    double Now { get; }

    LiveState? Live { get; }

    /// <summary>The names that <c>/note/play</c> takes.</summary>
    IReadOnlyCollection<string> NoteParameters { get; }

    /// <summary>
    /// Checks a message before it is sent, and passes each file name in it through <paramref name="resolve"/>.
    /// </summary>
    /// <exception cref="InputException">It would be refused.</exception>
    void CheckMessage(string address, List<object> arguments, Func<string, string> resolve);

    /// <summary>Whether the server takes messages to this address itself, so that no script would see them.</summary>
    bool IsReserved(string address);

    /// <summary>Takes an OSC message for a given time, or for at once if that is null.</summary>
    void Send(double? seconds, ReadOnlySpan<byte> message);

    void Print(string text);

    /// <summary>Reports the failure of a pattern or a handler, which no caller is waiting for.</summary>
    void Fail(string text);
}
