namespace LiveScales.Engine.Tests.Models.Triangle;

public class TriangleModelTests
{
    /// <summary>The band limit that it shares with the saw has a ripple of under 1 dB, from about 2 kHz up.</summary>
    [Theory]
    [InlineData(20, 1, 0.05)]
    [InlineData(200, 1, 0.05)]
    [InlineData(200, 3, 0.1)]
    [InlineData(200, 21, 1)]
    [InlineData(3000, 3, 1)]
    [InlineData(4800, 1, 1)]
    [InlineData(6000, 1, 0.05)]
    public void Each_odd_harmonic_has_the_level_of_an_ideal_triangle(double hz, int harmonic, double toleranceDb)
    {
        var ideal = 0.5 * 8 / Math.Pow(Math.PI * harmonic, 2);

        Assert.Equal(0, Sound.Decibels(Render("triangle", hz).AmplitudeAt(hz * harmonic) / ideal), toleranceDb);
    }

    [Fact]
    public void It_has_no_even_harmonics_and_is_as_loud_as_the_saw()
    {
        var sound = Render("triangle", 200);

        Assert.InRange(sound.AmplitudeAt(400) + sound.AmplitudeAt(800), 0, 1e-4);
        Assert.Equal(0, Sound.Decibels(sound.Rms / Render("saw", 200).Rms), 0.1);
    }

    private static Sound Render(string voice, double hz) =>
        new Performance().Play($"voice {voice} freq {hz} amp 0.5 pan -1").Render(0.6).From(0.1);
}
