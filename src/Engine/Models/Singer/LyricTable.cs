using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// The table holds what notes are about to sing, since a note's parameters are only numbers. A slot is filled on the
/// frame of its note, and a voice copies its pronunciation when it starts, so the slots are used round and round. The
/// host has half of them, for notes that bring a lyric, and the engine has the rest.
/// </summary>
[AudioThread]
internal sealed class LyricTable
{
    /// <summary>This slot is always empty, and stands for no lyric.</summary>
    public const int None = 0;

    public const int Slots = 1 + 2 * SlotsOfEach;

    private const int SlotsOfEach = 2048;

    private readonly LyricSounds[] sounds = new LyricSounds[Slots];

    public Pronunciation this[int slot, Language language] => sounds[slot][language];

    public static int HostSlotAfter(int slot) => 1 + slot % SlotsOfEach;

    public static int EngineSlotAfter(int slot) => SlotsOfEach + HostSlotAfter(slot);

    public void Define(int slot, in LyricSounds lyric) => sounds[slot] = lyric;
}
