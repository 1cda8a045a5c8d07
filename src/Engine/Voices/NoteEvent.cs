using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>An event is something that has happened to a note.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Frame">When it happened.</param>
/// <param name="Slot">Tells the note from every other that sounds; -1 for one that ended before it began.</param>
/// <param name="Id">The <c>id</c> that it was given, or 0.</param>
/// <param name="Hz">The pitch that it has or is gliding to; 0 if the tuning gives it none.</param>
/// <param name="Velocity">Its velocity, from 1 to 127.</param>
/// <param name="ToMidiOut">Whether it is meant for another instrument.</param>
/// <param name="Part">The slot of its part.</param>
[AudioThread]
internal readonly record struct NoteEvent(
    NoteEventKind Kind,
    long Frame,
    int Slot,
    long Id,
    double Hz = 0,
    int Velocity = 0,
    bool ToMidiOut = false,
    int Part = PartSlots.Main);
