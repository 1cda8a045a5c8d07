using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Tests;

internal sealed record Sent(double? Seconds, string Address, List<object?> Arguments)
{
    public double this[string name] => (double)Arguments[Arguments.IndexOf(name) + 1]!;
}

/// <summary>A session on a simulated clock, which keeps all that is sent.</summary>
internal sealed class Rehearsal : IStage
{
    public const double Lookahead = 0.2;

    public Rehearsal(SessionOptions? options = null) =>
        Session = new Session(this, options ?? new() { Random = new(1), TimeLimit = TimeSpan.FromSeconds(30) });

    public Session Session { get; }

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

    public void Load(string patch) => Session.Load("patch.js", patch);

    public string Eval(string code) => Json.Write(Session.Eval(code));

    /// <summary>Runs, as a server does, a little ahead of the sound, until all before a time has been sent.</summary>
    public Rehearsal PlayTo(double seconds)
    {
        while (Now < seconds - Lookahead)
        {
            Now = Math.Min(Now + 0.01, seconds - Lookahead);
            Session.RunUntil(Math.Round(Now + Lookahead, 9));
        }
        return this;
    }

    void IStage.Vet(string address, List<object> arguments, Func<string, string> resolve)
    {
        if (address == "/nowhere")
            throw new InputException("unknown address");
    }

    bool IStage.Reserves(string address) => false;

    void IStage.Send(double? seconds, ReadOnlySpan<byte> message) => Messages.Add(
        new(seconds, OscData.AddressOf(OscMessage.From(message)), OscData.ArgumentsOf(OscMessage.From(message))));

    void IStage.Print(string text) => Printed.Add(text);

    void IStage.Fail(string text) => Errors.Add(text);
}
