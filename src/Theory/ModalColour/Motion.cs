using MathNet.Numerics.Distributions;

namespace LiveScales.Theory.ModalColour;

/// <summary>Arithmetic on how far each voice moves, in place, for loops that run once for each random scale.</summary>
internal static class Motion
{
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    public static double Length(ReadOnlySpan<double> motion) => Math.Sqrt(Dot(motion, motion));

    public static void Add(Span<double> pitches, ReadOnlySpan<double> motion, double times)
    {
        for (var i = 0; i < pitches.Length; i++)
            pitches[i] += times * motion[i];
    }

    public static void Resize(Span<double> motion, double length)
    {
        var factor = length / Length(motion);
        foreach (ref var voice in motion)
            voice *= factor;
    }

    /// <summary>Fills an array with a motion of the given length; all directions are equally likely.</summary>
    public static void Draw(double[] motion, double length, Random random)
    {
        Normal.Samples(random, motion, 0, 1);
        Resize(motion, length);
    }
}
