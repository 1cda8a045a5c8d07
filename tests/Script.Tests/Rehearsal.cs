using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Tests;

internal sealed record Sent(double? Seconds, string Address, List<object?> Arguments)
{
    public double this[string name] => (double)Arguments[Arguments.IndexOf(name) + 1]!;
}

/// <summary>A runtime on a simulated clock, which keeps all that is sent.</summary>
internal sealed class Rehearsal : IScriptHost
{
    public const double Lookahead = 0.2;

    public Rehearsal(ScriptOptions? options = null) =>
        Runtime = new ScriptRuntime(this, options ?? new() { Random = new(1), TimeLimit = TimeSpan.FromSeconds(30) });

    public ScriptRuntime Runtime { get; }

    public double Now { get; set; }

    public LiveState? Live => null;

    public IReadOnlyCollection<string> NoteParameters { get; } = ["voice", "vowel", "pan", "midiOut"];

    public List<Sent> Messages { get; } = [];

    public List<string> Errors { get; } = [];

    public List<string> Printed { get; } = [];

    public List<Sent> Notes => Messages.FindAll(message => message.Address == "/note/play");

    /// <summary>Each note as "seconds:degree".</summary>
    public string Tune =>
        string.Join(' ', Notes.Select(note => FormattableString.Invariant($"{note.Seconds:0.###}:{note["degree"]}")));

    public static Rehearsal Of(string patch, double seconds)
    {
        var rehearsal = new Rehearsal();
        rehearsal.Load(patch);
        return rehearsal.PlayTo(seconds);
    }

    public void Load(string patch) => Runtime.Load("patch.js", patch);

    public string Eval(string code) => Json.Write(Runtime.Eval(code));

    /// <summary>Runs, as a server does, a little ahead of the sound, until all before a time has been sent.</summary>
    public Rehearsal PlayTo(double seconds)
    {
        while (Now < seconds - Lookahead)
        {
            Now = Math.Min(Now + 0.01, seconds - Lookahead);
            Runtime.RunUntil(Math.Round(Now + Lookahead, 9));
        }
        return this;
    }

    void IScriptHost.CheckMessage(string address, List<object> arguments, Func<string, string> resolve)
    {
        if (address == "/nowhere")
            throw new InputException("unknown address");
    }

    bool IScriptHost.IsReserved(string address) => false;

    void IScriptHost.Send(double? seconds, ReadOnlySpan<byte> message) => Messages.Add(
        new(seconds, OscData.AddressOf(OscMessage.From(message)), OscData.ArgumentsOf(OscMessage.From(message))));

    void IScriptHost.Print(string text) => Printed.Add(text);

    void IScriptHost.Fail(string text) => Errors.Add(text);
}
