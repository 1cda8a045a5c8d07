using LiveScales.Engine;

namespace LiveScales.Live.Tests.Playback;

/// <summary>A new sample rate brings a new engine, which must play the keys as SysEx has tuned them.</summary>
public sealed class RetunedKeyTests
{
    private const string MiddleCTo69 = "/midi 240 127 127 8 2 0 1 60 69 0 0 247";
    private const string EveryCUp50CentsOnChannel2 =
        "/midi 240 127 127 8 8 0 0 2 114 64 64 64 64 64 64 64 64 64 64 64 247";

    private readonly SimulatedHost host = new();

    [Theory]
    [InlineData(9, 1, MiddleCTo69)]
    [InlineData(0.5, 2, EveryCUp50CentsOnChannel2)]
    [InlineData(0, 1, EveryCUp50CentsOnChannel2)]
    [InlineData(9, 1, MiddleCTo69, EveryCUp50CentsOnChannel2)]
    [InlineData(0, 1, MiddleCTo69, "/tuning/edo 12")]
    [InlineData(0, 1, MiddleCTo69, "/tuning/edo 12", EveryCUp50CentsOnChannel2)]
    public void A_retuned_key_keeps_its_pitch_until_the_next_tuning(double steps, int channel, params string[] lines)
    {
        host.Send("/set", "voice", "sine");
        foreach (var line in lines)
            host.Send(OscLine.Encode(line));
        host.Play(0.01);

        host.Instrument.MoveTo(new Synth(SimulatedHost.Rate, voices: 4));
        host.Send("/midi", 0x90 + channel - 1, 60, 100);

        host.Play(0.5).From(0.1).HasPitches(0.5, Sound.StepHz(steps));
        Assert.Empty(host.ReplyLines());
    }
}
