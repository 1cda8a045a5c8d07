namespace LiveScales.Engine.Tests.Models.Pulse;

public class PulseModelTests
{
    [Theory]
    [InlineData(0.5, 200, 1)]
    [InlineData(0.5, 200, 2)]
    [InlineData(0.5, 200, 7)]
    [InlineData(0.25, 200, 2)]
    [InlineData(0.25, 200, 4)]
    [InlineData(0.99, 200, 3)]
    [InlineData(0.2, 5200, 1)]
    [InlineData(0.8, 6000, 1)]
    public void Each_harmonic_has_the_level_of_an_ideal_pulse(double width, double hz, int harmonic)
    {
        var sound = new Performance().Play($"voice pulse width {width} freq {hz} amp 0.5 pan -1").Render(0.5).From(0.1);

        var ideal = 0.5 / Math.Sqrt(3) * 4 / (Math.PI * harmonic) * Math.Abs(Math.Sin(Math.PI * harmonic * width));
        Assert.Equal(ideal, sound.AmplitudeAt(hz * harmonic), 0.02 * ideal + 1e-4);
        Assert.Equal(0, sound.Left.Average(), 1e-4);
    }

    [Fact]
    public void A_square_is_as_loud_as_the_saw()
    {
        static double RmsOf(string voice) => new Performance().Play($"voice {voice}").Render(0.5).From(0.1).Rms;

        Assert.Equal(0, Sound.Decibels(RmsOf("pulse") / RmsOf("saw")), 0.1);
    }

    [Fact]
    public void A_sounding_note_follows_its_width_alike_at_any_block_size()
    {
        static Sound Render(params int[] blocks) => new Performance().Play("id 1 voice pulse freq 200 pan -1")
            .AtFrame(9611).SetNote(1, "width 0.25").Render(0.5, blocks);
        var sound = Render(128);

        Assert.InRange(sound.From(0.05, 0.2).AmplitudeAt(400), 0, 1e-4);
        Assert.Equal(0.1 / Math.Sqrt(3) * 2 / Math.PI, sound.From(0.25).AmplitudeAt(400), 1e-3);
        Assert.InRange(sound.DistanceFrom(Render(7, 50, 1)), 0, 1e-6);
    }
}
