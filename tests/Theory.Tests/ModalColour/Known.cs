using LiveScales.Theory.ModalColour;

namespace LiveScales.Theory.Tests.ModalColour;

internal static class Known
{
    public static double[] Major => [0, 2, 4, 5, 7, 9, 11];

    public static double[] JustMajor => JustIntervals.Named(["dia"]);

    /// <summary>The hyperplanes that the just major scale lies on.</summary>
    public static int[] JustMajorRows => [4, 8, 11, 14, 18, 23, 25, 30, 33, 37, 38, 41];

    public static double[] Werckmeister => JustIntervals.FromRatios(
    [
        1, 256 / 243.0, 64 * Math.Sqrt(2) / 81, 32 / 27.0, 256 / 243.0 * Math.Pow(2, 0.25), 4 / 3.0, 1024 / 729.0,
        8 / 9.0 * Math.Pow(2, 0.75), 128 / 81.0, 1024 / 729.0 * Math.Pow(2, 0.25), 16 / 9.0,
        128 / 81.0 * Math.Pow(2, 0.25),
    ]);

    /// <summary>A chain of quarter-comma meantone fifths, in cents.</summary>
    public static double[] MeantoneCents(int notes) =>
        [.. Enumerable.Range(0, notes).Select(i => i * 100 * JustIntervals.MeantoneFifth() % 1200).Order()];

    public static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());

    public static double[][] Columns(double[][] matrix) =>
        [.. matrix[0].Select((_, column) => Array.ConvertAll(matrix, row => row[column]))];
}
