using LiveScales.Protocol.Pipe;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Pictures;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Worker.Spectra;

/// <summary>Draws the spectrum of a sound file.</summary>
internal static class SpectrumPicture
{
    public const string ChannelMeaning = "left, right, or both mixed.";
    public const string SizeMeaning = "Points in the FFT: a power of two from 256 to 16384.";

    private const double LowestHz = 20;

    [Function("plot/spectrum", "The average spectrum of a WAV file, as SVG.", Example = "take.wav")]
    public static string Draw(
        [Parameter("The WAV file.", IsPath = true)] string file,
        Heading heading,
        [Parameter(ChannelMeaning)] StereoSide channel = StereoSide.Both,
        [Parameter(SizeMeaning)] int size = Spectrum.UsualSize,
        [Parameter("Space the frequencies evenly, rather than the octaves.")] bool linear = false,
        [Parameter("How far below full scale the level axis reaches, in dB.", Min = 12, Max = -Spectrum.FloorDb)]
        double range = 96,
        CancellationToken cancellation = default)
    {
        var spectrum = WavSpectrum.Of(file, channel, Spectrum.RequireSize(size), cancellation);
        var lowest = Math.Max(LowestHz, spectrum.BinHz);
        var nyquist = spectrum.BinHz * size / 2;
        var peak = spectrum.PeakHz is { } hz ? $"peak at {NumberText.Format(Math.Round(hz, 1))} Hz" : "silent";
        var levels = Enumerable.Range(0, (int)range / 12 + 1).Select(tick => (-12.0 * tick, $"{-12 * tick}"));
        var title = heading.Title ?? $"{Path.GetFileName(file)}: {peak}";
        var frequencyAxis = linear ? LinearAxis(nyquist) : OctaveAxis(lowest, nyquist);
        var chart = new Chart(title, frequencyAxis, new Axis("dB", -range, 3, [.. levels]), 720, 300);
        var points =
            from bin in spectrum.Db.Index()
            let at = bin.Index * spectrum.BinHz
            where linear || at >= lowest
            select chart.Place(new Point(linear ? at : Math.Log2(at), Math.Clamp(bin.Item, -range, 3)));
        chart.Svg.Polyline([.. points], "hue0");
        return chart.Svg.ToString();
    }

    private static Axis LinearAxis(double highestHz) =>
        Axis.Around("Hz", 0, highestHz) with { Min = 0, Max = highestHz };

    private static Axis OctaveAxis(double lowestHz, double highestHz) => new(
        "Hz", Math.Log2(lowestHz), Math.Log2(highestHz), [..
        from decade in (int[])[10, 100, 1000, 10_000]
        from hz in (int[])[decade, 2 * decade, 5 * decade]
        where hz >= lowestHz && hz <= highestHz
        select (Math.Log2(hz), hz < 1000 ? $"{hz}" : $"{hz / 1000}k")]);
}
