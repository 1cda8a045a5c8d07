using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.ModalColour;

/// <summary>Real pitches, which a running server supplies from its current scale.</summary>
internal sealed class PitchesAttribute : ParameterAttribute
{
    public PitchesAttribute(string summary = "The scale's pitches: any real numbers, used in the order given.")
        : base(summary) => Live = LiveDefault.Pitches;
}

internal sealed class OctaveAttribute : ParameterAttribute
{
    public OctaveAttribute() : base("The size of the octave in the pitches' unit: 1200 for cents.")
    {
        Live = LiveDefault.Edo;
        Min = ColourChecks.SmallestOctave;
        Max = ColourChecks.Largest;
    }
}

/// <summary>This octave is always 2/1, so a ratio comes out in a server's steps whatever their period.</summary>
internal sealed class TrueOctaveAttribute : ParameterAttribute
{
    public TrueOctaveAttribute() : base("The size of 2/1 in the pitches' unit: 1200 for cents.")
    {
        Live = LiveDefault.StepsPerOctave;
        Min = ColourChecks.SmallestOctave;
        Max = ColourChecks.Largest;
    }
}

internal sealed class RounderAttribute : ParameterAttribute
{
    public RounderAttribute() : base("Numbers that agree to this many decimal places are equal.")
    {
        Min = 0;
        Max = Tolerance.MostPlaces;
    }
}

internal sealed class IneqmatAttribute() : ParameterAttribute(
    "The hyperplanes: mct (the default), white, black, gray, pastel, roth, rosy, infrared, anaglyph, or a matrix.");

internal sealed class StartZeroAttribute() : ParameterAttribute("Transpose the result to begin on 0.");

internal sealed class SecondScaleAttribute() : ParameterAttribute("A second scale of the same size.");

internal sealed class MagnitudeAttribute() : ParameterAttribute("Draw 10^magnitude scales for each note.");

internal sealed class DigitsAttribute : ParameterAttribute
{
    public DigitsAttribute() : base("Decimal places in the labels.")
    {
        Min = 0;
        Max = Tolerance.MostPlaces;
    }
}
