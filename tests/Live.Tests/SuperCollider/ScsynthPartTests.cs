namespace LiveScales.Live.Tests.SuperCollider;

public class ScsynthPartTests
{
    private readonly SimulatedHost host = new();

    public ScsynthPartTests()
    {
        foreach (var name in new[] { "bass", "c1" })
        {
            host.Send("/parts/add", name);
            host.Send($"/part/{name}/set", "voice", "sine");
            host.Send($"/part/{name}/tuning/edo", 19);
        }
    }

    [Theory]
    [InlineData("default", "part", "bass")]
    [InlineData("default", "part", "c1")]
    [InlineData("bass")]
    public void A_synth_has_the_voice_and_tuning_of_its_part(string instrument, params object[] controls)
    {
        host.Send("/s_new", [instrument, 1000, 0, 0, "key", 61, .. controls]);

        var sound = host.Play(0.3).From(0.1);
        Assert.Empty(host.ReplyLines());
        Assert.Equal(sound.Rms * Math.Sqrt(2), sound.AmplitudeAt(Sound.StepHz(1, edo: 19)), 0.001);
        Assert.InRange(sound.Rms, 0.01, 1);
    }

    [Fact]
    public void The_default_instrument_of_main_is_sung_whatever_voice_main_has()
    {
        host.Send("/set", "voice", "sine");

        host.Send("/s_new", "default", 1000, 0, 0, "freq", 200, "part", "main");

        var sound = host.Play(0.3).From(0.1);
        Assert.True(sound.AmplitudeAt(800) > sound.AmplitudeAt(200));
    }

    [Fact]
    public void A_synth_can_be_changed_and_released_in_its_part_but_not_moved()
    {
        host.Send("/s_new", "default", 1000, 0, 0, "key", 61, "part", "bass");
        host.Send("/n_set", 1000, "key", 62, "part", "main");
        host.Play(0.4).From(0.2).HasPitches(0.01, Sound.StepHz(2, edo: 19));

        host.Send("/n_set", 1000, "gate", -1.01f);
        host.Play(0.1);
        Assert.Equal(0, host.Voices);
    }

    [Fact]
    public void An_unknown_part_fails_the_synth()
    {
        host.Send("/s_new", "default", 1000, 0, 0, "part", "bas");

        Assert.StartsWith("/fail /s_new unknown part 'bas'", Assert.Single(host.ReplyLines()));
        Assert.Equal(0, host.Play(0.05).Peak);
    }
}
