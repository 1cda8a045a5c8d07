namespace LiveScales.Theory.ModalColour;

/// <summary>Equality to a number of decimal places.</summary>
internal readonly struct Tolerance(int rounder)
{
    public const int MostPlaces = 15;

    public double Tiny { get; } = Math.Pow(10, -ColourChecks.Within(rounder, "rounder", 0, MostPlaces));

    public int Sign(double value) => Math.Abs(value) < Tiny / 2 ? 0 : value > 0 ? 1 : -1;

    public double Round(double value) => Math.Round(value, rounder);

    /// <summary>The pitch class, from 0 up to the octave. A hair below the octave is 0.</summary>
    public double Reduce(double pitch, double edo)
    {
        var reduced = pitch - edo * Math.Floor(pitch / edo);
        return reduced < 0 || edo - reduced < Tiny ? 0 : reduced;
    }
}
