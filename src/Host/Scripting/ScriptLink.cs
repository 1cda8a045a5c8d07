using LiveScales.Engine.Commands;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;

namespace LiveScales.Host.Scripting;

/// <summary>
/// The host's side of the scripts: what they hear, and what is left when they stop. It makes no garbage.
/// </summary>
internal sealed class ScriptLink
{
    /// <summary>No socket, page or line of a cue file has this port, so it marks a script's messages.</summary>
    public const int Port = -1;

    private const int MostHeldNotes = 4096;

    private readonly Session session;
    private readonly OscWriter writer = new();
    private readonly HashSet<int> heldNotes = new(MostHeldNotes);
    private double latestSeconds;

    public ScriptLink(Session session)
    {
        this.session = session;
        session.Panicked += () => PanicsUnheard += Tell(writer.Begin("/panic"), double.NaN) ? 1 : 0;
        session.Midi.Heard += Hear;
    }

    /// <summary>Until a script runs, the worker is spared every key and clock tick.</summary>
    public bool IsListening { get; set; }

    public int PanicsUnheard { get; set; }

    /// <summary>
    /// Sees each control message from the worker. Notes that were on their way during a panic are dropped.
    /// </summary>
    public bool Admits(OscMessage message, in Origin origin)
    {
        if (origin.Sender.Port != Port || origin.Job != 0)
            return true;
        if (PanicsUnheard > 0)
            return false;

        // A Pmono's id is the last argument of both messages.
        var values = message.Arguments;
        var last = 0.0;
        while (values.Next() is { Exists: true } value)
            last = value.Tag == 'i' ? value.Number : 0;
        if (last < Script.Time.PlayerRegistry.FirstNoteId)
            return true;
        if (message.Path.SequenceEqual("note/release"u8))
            heldNotes.Remove((int)last);
        else if (message.Path.SequenceEqual("note/play"u8) && heldNotes.Count < MostHeldNotes
            && heldNotes.Add((int)last))
            latestSeconds = origin.IsImmediate ? latestSeconds : Math.Max(latestSeconds, origin.Seconds);
        return true;
    }

    /// <summary>
    /// The worker has died, and nobody else would ever release the notes that its patterns were holding.
    /// </summary>
    public void Abandon()
    {
        IsListening = false;
        PanicsUnheard = 0;
        var due = new Origin(default, Math.Max(latestSeconds, session.Clock.Now), session.NextArrival());
        foreach (var id in heldNotes)
            session.Schedule.TryAdd(writer.Begin("/note/release").Int(id).Finish(), due, due.Seconds, endsNotes: true);
        heldNotes.Clear();
    }

    /// <summary>A script does not hear its own notes, which it would answer for ever.</summary>
    private void Hear(Command command, Origin origin)
    {
        var (_, status, first, second) = command.Midi;
        if (origin.Sender.Port != Port)
            Tell(writer.Begin("/midi").Int(status).Int(first).Int(second), origin.Seconds);
    }

    private bool Tell(OscWriter message, double seconds) => IsListening && session.Jobs.Tell(
        Pipe.Deliver, new Origin(new OscPeer(Routes.Worker, Port: Port)),
        message.Double(double.IsNaN(seconds) ? session.Clock.Now : seconds).Finish());
}
