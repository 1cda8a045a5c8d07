using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// The table holds what notes are about to sing, since a note's parameters are only numbers. A voice copies its
/// pronunciation when it starts, so a slot can be used again once its note has begun.
/// </summary>
[AudioThread]
internal sealed class LyricTable
{
    /// <summary>There are more slots than notes can wait. Slot 0 is always empty, and stands for no lyric.</summary>
    public const int Slots = 16384;

    private readonly Pronunciation[] pronunciations = new Pronunciation[Slots];

    public ref readonly Pronunciation this[int slot] => ref pronunciations[slot];

    public void Define(int slot, in Pronunciation pronunciation) => pronunciations[slot] = pronunciation;
}
