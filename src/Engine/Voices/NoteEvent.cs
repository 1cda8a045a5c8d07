using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

internal enum NoteEventKind
{
    Started,

    /// <summary>Told only of notes that go to MIDI out.</summary>
    Retuned,
    Released,
    Ended,
}

/// <summary>Something that happened to a note.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Frame">When.</param>
/// <param name="Slot">Tells it from every other sounding note; -1 for one that ended before it began.</param>
/// <param name="Id">The <c>id</c> it was given, or 0.</param>
/// <param name="Hz">The pitch that it has or is gliding to; 0 if the tuning gives it none.</param>
/// <param name="Velocity">From 1 to 127.</param>
/// <param name="ToMidiOut">Whether it is meant for another instrument.</param>
internal readonly record struct NoteEvent(
    NoteEventKind Kind, long Frame, int Slot, long Id, double Hz = 0, int Velocity = 0, bool ToMidiOut = false);

internal interface INoteListener
{
    [AudioThread]
    void Notice(in NoteEvent note);
}
