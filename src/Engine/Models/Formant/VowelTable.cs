using LiveScales.Engine.Threading;
using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Models.Formant;

/// <summary>The vowels that can be sung: the presets, the space between them, and the user's own.</summary>
internal sealed class VowelTable
{
    public const int Presets = Registers * PerRegister;
    public const int CustomSlots = 64;

    private const int Registers = 5;
    private const int PerRegister = 5;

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

    [AudioThread]
    public void Define(int slot, in FormantSet formants) => sets[slot] = formants;

    /// <summary>A custom vowel has no neighbours, so the shifts do not move it.</summary>
    [AudioThread]
    public FormantSet At(double vowel, double vowelShift, double registerShift)
    {
        if (vowel >= Presets)
            return sets[(int)vowel];
        var preset = (int)vowel;
        var here = Shifted(preset, vowelShift, registerShift);
        return vowel == preset
            ? here
            : FormantSet.Blend(here, Shifted(preset + 1, vowelShift, registerShift), (float)(vowel - preset));
    }

    private FormantSet Shifted(int preset, double vowelShift, double registerShift)
    {
        var mouth = preset % PerRegister + vowelShift;
        mouth -= PerRegister * Math.Floor(mouth / PerRegister);
        var register = Math.Clamp(preset / PerRegister + registerShift, 0, Registers - 1);
        var here = InRegister((int)register, mouth);
        return double.IsInteger(register)
            ? here
            : FormantSet.Blend(here, InRegister((int)register + 1, mouth), (float)(register % 1));
    }

    private FormantSet InRegister(int register, double mouth) => FormantSet.Blend(
        sets[register * PerRegister + (int)mouth % PerRegister],
        sets[register * PerRegister + ((int)mouth + 1) % PerRegister],
        (float)(mouth % 1));
}
