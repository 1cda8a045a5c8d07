namespace LiveScales.Engine.Tests.Models.Saw;

public class SawModelTests
{
    [Theory]
    [InlineData(200, 1)]
    [InlineData(200, 2)]
    [InlineData(200, 7)]
    [InlineData(6000, 1)]
    public void Each_harmonic_has_the_level_of_an_ideal_saw(double hz, int harmonic)
    {
        var sound = new Performance().Play($"voice saw freq {hz} amp 0.5 pan -1").Render(0.5).From(0.1);

        Assert.Equal(0, Sound.Decibels(sound.AmplitudeAt(hz * harmonic) / (0.5 * 2 / Math.PI / harmonic)), 0.2);
    }
}
