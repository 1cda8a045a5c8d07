using LiveScales.Host.Control;

namespace LiveScales.Host.Scripting;

internal static class ScriptAddresses
{
    public const string Eval = "/eval";

    /// <summary>The address in the <c>/error</c> of a saved file, a pattern or a handler.</summary>
    public const string Patch = "/patch";

    public const string Listen = "/script/listen";
    public const string Stopped = "/script/stopped";

    public static readonly ControlAddress[] All =
    [
        new(Eval, "Runs JavaScript in the live patch. Its value comes back at `/reply/eval`.", "\"[0, 4, 7].plus(60)\"",
            Argument.Text("CODE", "Any number of lines."),
            Argument.Choice("FORMAT", ["json"], "The value as one JSON string, even if it is flat.").Optional())
        {
            RunInWorker = job => job.Worker.Scripts.Evaluate(job),
            NeedsTrust = true,
        },
        new(Listen, "A script is running, and wants MIDI and the addresses that the server does not know.", "")
        {
            Run = (_, session) => session.Scripts.IsListening = true,
            IsInternal = true,
        },
        new(Stopped, "The patterns have heard a panic, and what follows is new.", "")
        {
            Run = (_, session) => session.Scripts.PanicsUnheard--,
            IsInternal = true,
        },
    ];
}
