using LiveScales.Engine.Threading;
using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Models.Formant;

/// <summary>The table holds the vowels that can be sung: the presets, the space between, and the user's own.</summary>
[AudioThread]
internal sealed class VowelTable
{
    public const int Presets = Registers * PerRegister;

    /// <summary>The user's vowels take this many slots after the presets.</summary>
    public const int CustomSlots = 64;

    public const int Registers = 5;
    public const int PerRegister = 5;

    private readonly FormantSet[] sets = new FormantSet[Presets + CustomSlots];

    public VowelTable()
    {
        for (var slot = 0; slot < Presets; slot++)
        {
            var vowel = FormantTable.Vowels[slot];
            for (var k = 0; k < FormantSet.Formants; k++)
            {
                sets[slot][FormantSet.Centres + k] = (float)vowel.FrequenciesHz[k];
                sets[slot][FormantSet.Gains + k] = (float)vowel.Gain(k);
                sets[slot][FormantSet.Bandwidths + k] = (float)vowel.BandwidthsHz[k];
            }
        }
    }

    public void Define(int slot, in FormantSet formants) => sets[slot] = formants;

    /// <summary>Gives a vowel's formants. A custom vowel has no neighbours, so the shifts do not move it.</summary>
    public FormantSet At(double vowel, double vowelShift, double registerShift)
    {
        var slot = (int)vowel;
        if (slot >= Presets)
            return sets[slot];
        var here = Shifted(slot, vowelShift, registerShift);
        if (vowel == slot)
            return here;
        return FormantSet.Blend(here, Shifted(slot + 1, vowelShift, registerShift), (float)(vowel - slot));
    }

    private FormantSet Shifted(int preset, double vowelShift, double registerShift)
    {
        var letter = preset % PerRegister + vowelShift;
        letter -= PerRegister * Math.Floor(letter / PerRegister);
        var register = Math.Clamp(preset / PerRegister + registerShift, 0, Registers - 1);
        var here = InRegister((int)register, letter);
        if (double.IsInteger(register))
            return here;
        return FormantSet.Blend(here, InRegister((int)register + 1, letter), (float)(register % 1));
    }

    private FormantSet InRegister(int register, double letter) => FormantSet.Blend(
        sets[register * PerRegister + (int)letter % PerRegister],
        sets[register * PerRegister + ((int)letter + 1) % PerRegister],
        (float)(letter % 1));
}
