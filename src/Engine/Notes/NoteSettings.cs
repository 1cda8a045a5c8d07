using System.Numerics;
using System.Runtime.CompilerServices;

namespace LiveScales.Engine.Notes;

/// <summary>Values for some of the note parameters. It is plain data, so it travels inside a command.</summary>
internal struct NoteSettings
{
    /// <summary>Three ways to give one thing: setting any of them replaces the others.</summary>
    public const ulong PitchSources =
        1UL << (int)NoteParameter.Freq | 1UL << (int)NoteParameter.Key | 1UL << (int)NoteParameter.Degree;

    private Values values;

    /// <summary>A bit for each parameter that has a value.</summary>
    public ulong Given { get; private set; }

    /// <summary>What is given, with all three pitch sources if any is: the parameters that are spoken for.</summary>
    public readonly ulong Covered => (Given & PitchSources) == 0 ? Given : Given | PitchSources;

    public double this[NoteParameter parameter]
    {
        readonly get => values[(int)parameter];
        set
        {
            values[(int)parameter] = value;
            Given = ((Bit(parameter) & PitchSources) == 0 ? Given : Given & ~PitchSources) | Bit(parameter);
        }
    }

    public static NoteSettings Defaults()
    {
        var settings = default(NoteSettings);
        foreach (var info in NoteParameters.All)
            settings[info.Parameter] = info.Default;
        settings[NoteParameter.Key] = settings[NoteParameter.Key];
        return settings;
    }

    public static ulong Bit(NoteParameter parameter) => 1UL << (int)parameter;

    public readonly bool Has(NoteParameter parameter) => (Given & Bit(parameter)) != 0;

    /// <summary>
    /// Takes on the values that <paramref name="other"/> gives, apart from those in <paramref name="except"/>.
    /// </summary>
    /// <returns>The parameters whose values changed.</returns>
    public ulong Merge(in NoteSettings other, ulong except = 0)
    {
        ulong changed = 0;
        for (var left = other.Given & ~except; left != 0; left &= left - 1)
        {
            var parameter = (NoteParameter)BitOperations.TrailingZeroCount(left);
            if (!Has(parameter) || this[parameter] != other[parameter])
                changed |= Bit(parameter);
            this[parameter] = other[parameter];
        }
        return changed;
    }

    [InlineArray((int)NoteParameter.Count)]
    private struct Values
    {
        private double first;
    }
}
