namespace LiveScales.Theory.ModalColour;

/// <summary>
/// A weighted sum of pitches and octaves; the hyperplane is where it is 0. Only the degrees that count are kept,
/// in order, because a comparison of two intervals involves four at most, however large the scale.
/// </summary>
internal readonly record struct Hyperplane((int Degree, double Weight)[] Terms, double Octaves)
{
    /// <summary>The weight of the lowest degree that counts.</summary>
    public double Leading => Terms[0].Weight;

    public double SquaredLength => Terms.Sum(term => term.Weight * term.Weight);

    /// <summary>Adds up the weights that fall on one degree.</summary>
    public static Hyperplane Of(double octaves, params Span<(int Degree, double Weight)> terms)
    {
        terms.Sort(static (a, b) => a.Degree - b.Degree);
        var count = 0;
        foreach (var (degree, weight) in terms)
        {
            if (count > 0 && terms[count - 1].Degree == degree)
            {
                terms[count - 1].Weight += weight;
            }
            else
            {
                terms[count] = (degree, weight);
                count++;
            }
            if (terms[count - 1].Weight == 0)
                count--;
        }
        return new Hyperplane(terms[..count].ToArray(), octaves);
    }

    public static Hyperplane FromRow(double[] row) => Of(row[^1], row[..^1].Index().ToArray());

    public double[] ToRow(int size)
    {
        var row = new double[size + 1];
        foreach (var (degree, weight) in Terms)
            row[degree] = weight;
        row[size] = Octaves;
        return row;
    }

    public double At(ReadOnlySpan<double> pitches, double edo) => Along(pitches) + Octaves * edo;

    /// <summary>How much the sum changes when the pitches move by <paramref name="motion"/>.</summary>
    public double Along(ReadOnlySpan<double> motion)
    {
        var sum = 0.0;
        foreach (var (degree, weight) in Terms)
            sum += weight * motion[degree];
        return sum;
    }

    /// <summary>
    /// Scales the row by one division of whole numbers, so equal fractions give equal bits and repeats match exactly.
    /// </summary>
    public Hyperplane Scaled(double times, double over)
    {
        var terms = new (int, double)[Terms.Length];
        for (var i = 0; i < terms.Length; i++)
            terms[i] = (Terms[i].Degree, Terms[i].Weight * times / over);
        return new Hyperplane(terms, Octaves * times / over);
    }

    public bool Equals(Hyperplane other) => Octaves == other.Octaves && Terms.AsSpan().SequenceEqual(other.Terms);

    public override int GetHashCode()
    {
        var hash = new HashCode();
        hash.Add(Octaves);
        foreach (var term in Terms)
            hash.Add(term);
        return hash.ToHashCode();
    }
}
