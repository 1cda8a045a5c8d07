using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that reach the live patch.</summary>
internal static class ScriptAddresses
{
    /// <summary>The address that is named in the <c>/error</c> of a saved file, a pattern or a handler.</summary>
    public const string Patch = "/patch";

    /// <summary>Patterns number their held notes from here, well clear of the ids that other clients choose.</summary>
    public const int FirstHeldNoteId = 1 << 23;

    public static readonly ControlAddress Eval = new("/eval",
        "Runs JavaScript in the live patch. Its value comes back at `/reply/eval`.", "\"[0, 4, 7].plus(60)\"",
        Argument.Text("CODE", "Any number of lines."),
        Argument.Choice("FORMAT", ["json"], "The value as one JSON string, even if it is flat.").Optional())
    {
        RunsInWorker = true,
        NeedsTrust = true,
    };
}
