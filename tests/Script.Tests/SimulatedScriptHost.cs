using LiveScales.Osc;
using LiveScales.Script.Interpreter;
using LiveScales.Script.Time;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Timing;

namespace LiveScales.Script.Tests;

internal sealed record SentMessage(double? Seconds, string Address, List<object?> Arguments)
{
    public double this[string name] => (double)Arguments[Arguments.IndexOf(name) + 1]!;
}

/// <summary>Hosts a runtime on a simulated clock, and keeps all that is sent.</summary>
internal sealed class SimulatedScriptHost : IScriptHost
{
    public const double Lookahead = 0.2;

    public SimulatedScriptHost(ScriptOptions? options = null, ClockState? clock = null)
    {
        ClockReport = new ClockReport(clock ?? new ClockState(), ScriptChanges: 0);
        Runtime = new ScriptRuntime(this, options ?? new() { Random = new(1), TimeLimit = TimeSpan.FromSeconds(30) });
    }

    public ScriptRuntime Runtime { get; }

    public double Now { get; set; }

    public LiveState? Live => null;

    /// <summary>This host applies each change at once. Setting the report stands for a change of its own.</summary>
    public ClockReport ClockReport { get; set; }

    public List<ClockChange> ClockChanges { get; } = [];

    public int FirstNoteId => 1 << 23;

    public IReadOnlyCollection<string> NoteParameters { get; } = ["voice", "vowel", "pan", "midiOut", "part"];

    public List<SentMessage> Messages { get; } = [];

    public List<string> Errors { get; } = [];

    public List<string> Printed { get; } = [];

    /// <summary>Is called at each print, while the script that printed is running.</summary>
    public Action? Printing { get; set; }

    public List<SentMessage> Notes => Messages.FindAll(message => message.Address == "/note/play");

    /// <summary>Lists each note as "seconds:degree".</summary>
    public string Tune =>
        string.Join(' ', Notes.Select(note => FormattableString.Invariant($"{note.Seconds:0.###}:{note["degree"]}")));

    public static SimulatedScriptHost Of(string patch, double seconds)
    {
        var host = new SimulatedScriptHost();
        host.Load(patch);
        return host.PlayTo(seconds);
    }

    public void Load(string patch) => Runtime.Load("patch.js", patch);

    public string Eval(string code) => Json.Write(Runtime.Eval(code));

    /// <summary>Runs, as a server does, a little ahead of the sound, until all before a time has been sent.</summary>
    public SimulatedScriptHost PlayTo(double seconds)
    {
        while (Now < seconds - Lookahead)
        {
            Now = Math.Min(Now + 0.01, seconds - Lookahead);
            Runtime.RunUntil(Math.Round(Now + Lookahead, 9));
        }
        return this;
    }

    /// <summary>Changes the clock as MIDI would, and tells the runtime.</summary>
    public void ChangeOwnClock(ClockChange change)
    {
        ClockReport = ClockReport with { State = ClockReport.State.After(change) };
        Runtime.SynchronizeClock();
    }

    void IHostClock.ChangeClock(ClockChange change)
    {
        ClockChanges.Add(change);
        ClockReport = new ClockReport(ClockReport.State.After(change), ClockReport.ScriptChanges + 1);
    }

    void IServerInfo.CheckMessage(string address, List<object> arguments, Func<string, string> resolve)
    {
        if (address == "/nowhere")
            throw new InputException("unknown address");
    }

    bool IServerInfo.ChangesState(string address) =>
        PartPrefix.Split(address).Address is "/volume" or "/tuning/edo" or "/parts/add" or "/mix";

    LiveState? IServerInfo.LiveOf(string part) => null;

    long? IServerInfo.GenerationOf(string part) => 0;

    bool IServerInfo.TakesPart(string address) => address != "/volume";

    bool IServerInfo.IsReserved(string address) => false;

    void ITimedOutput.Send(double? seconds, ReadOnlySpan<byte> message) => Messages.Add(
        new(seconds, OscData.AddressOf(OscMessage.From(message)), OscData.ArgumentsOf(OscMessage.From(message))));

    void ITimedOutput.LiftUnlessShared(double seconds, ReadOnlySpan<byte> message) =>
        ((ITimedOutput)this).Send(seconds, message);

    void IScriptLog.Print(string text)
    {
        Printing?.Invoke();
        Printed.Add(text);
    }

    void IScriptLog.Fail(string text) => Errors.Add(text);
}
