using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Host.Control;

/// <summary>Carries news of notes from the audio thread to the host, which hears it a moment later.</summary>
internal sealed class NoteFeed(int capacity) : INoteListener
{
    private readonly WaitFreeQueue<NoteEvent> news = new(capacity);

    /// <summary>Raised under the router's lock.</summary>
    public event Action<NoteEvent>? Heard;

    [AudioThread]
    public void Notice(in NoteEvent note)
    {
        news.TryWrite(note);
        news.Publish();
    }

    public void Deliver()
    {
        while (news.TryTake(out var note))
            Heard?.Invoke(note);
    }
}
