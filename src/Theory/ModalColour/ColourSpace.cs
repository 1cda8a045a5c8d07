namespace LiveScales.Theory.ModalColour;

/// <summary>An arrangement set up for the scales that share one scale's size and octave.</summary>
internal sealed class ColourSpace(
    PeriodicScale scale, Arrangement? arrangement, int rounder, CancellationToken cancellation)
{
    public Tolerance Tolerance { get; } = new(rounder);

    public Hyperplane[] Rows { get; } = (arrangement ?? Arrangement.Mct).Rows(scale.Size, cancellation);

    public int[] Signs(double[] pitches) => Array.ConvertAll(Rows, row => Tolerance.Sign(row.At(pitches, scale.Edo)));

    /// <summary>The numbers, from 1, of the hyperplanes that the pitches lie on.</summary>
    public int[] ZeroRows(double[] pitches) =>
        [.. Signs(pitches).Index().Where(sign => sign.Item == 0).Select(sign => sign.Index + 1)];

    /// <summary>The smallest flat that holds the pitches.</summary>
    public Flat FlatOf(double[] pitches, string name) => FlatOn(ZeroRows(pitches), name);

    public Flat FlatOn(int[] rowNumbers, string name = "target_rows") => new(
        [.. rowNumbers.Distinct().Select(number => number >= 1 && number <= Rows.Length
            ? Rows[number - 1]
            : throw new InputException($"{name}: there is no row {number}; the arrangement has {Rows.Length}"))],
        scale.Size, scale.Edo, name);
}
