using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Live.Callback;

/// <summary>Carries news of notes from the audio thread to the host, which gets it a moment later.</summary>
internal sealed class NoteFeed(int capacity) : INoteListener
{
    private readonly WaitFreeQueue<NoteEvent> events = new(capacity);

    /// <summary>Raised by <see cref="Deliver"/>, and so never on the audio thread.</summary>
    public event Action<NoteEvent>? Received;

    [AudioThread]
    public void Notice(in NoteEvent note)
    {
        events.TryWrite(note);
        events.Publish();
    }

    public void Deliver()
    {
        while (events.TryTake(out var note))
            Received?.Invoke(note);
    }
}
