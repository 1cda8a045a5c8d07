namespace LiveScales.Theory.Scales.Support;

/// <summary>The scales of the functions' examples, as typed on the command line.</summary>
internal static class Examples
{
    public const string Major = "0 2 4 5 7 9 11";
    public const string Pentatonic = "0 2 4 7 9";
    public const string HarmonicMinor = "0 2 3 5 7 8 11";
    public const string Octatonic = "0 1 3 4 6 7 9 10";
    public const string MajorIn19 = "0 3 6 8 11 14 17 edo 19";
}
