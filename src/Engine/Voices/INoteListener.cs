using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>A listener is told, on the audio thread, what happens to each note.</summary>
internal interface INoteListener
{
    [AudioThread]
    void Notice(in NoteEvent note);
}
