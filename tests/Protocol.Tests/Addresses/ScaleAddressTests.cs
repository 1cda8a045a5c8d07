using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Tests.Addresses;

public class ScaleAddressTests
{
    [Theory]
    [InlineData("/scale/mode 2", "0 2 3 5 7 9 10")]
    [InlineData("/scale/mode 2;/scale/mode 6", "0 2 3 5 7 8 10")]
    [InlineData("/scale/darker;/scale/darker", "0 2 3 5 7 9 10")]
    [InlineData("/scale/brighter;/scale/brighter;/scale/darker", "0 2 4 5 7 9 11")]
    [InlineData("/scale/mode 7;/scale/darker", "0 1 3 5 6 8 10")]
    [InlineData("/scale/name Dorian", "0 2 3 5 7 9 10")]
    [InlineData("/scale/set 7 0 4 4", "0 4 7")]
    [InlineData("/tuning/edo 19", "0 3 6 8 11 14 17")]
    [InlineData("/tuning/edo 31;/scale/name minor", "0 5 8 13 18 21 26")]
    [InlineData("/tuning/edo 5", "0 1 2 3 4")]
    [InlineData("/tuning/edo 5;/tuning/edo 1;/tuning/edo 12", "0 2 4 5 7 9 11")]
    [InlineData("/tuning/edo 19;/scale/brighter", "0 3 6 9 11 14 17")]
    [InlineData("/scale/pitches 0 1.931569 3.863137 5.034216 6.965784 8.897353 10.828921;/scale/mode 7;/scale/brighter",
        "0 1 3 5 7 8 10")]
    [InlineData("/tuning/name mean4;/scale/mode 3;/scale/darker", "0 1 3 5 6 8 10")]
    [InlineData("/scale/name chromatic;/tuning/edo 5", "0 1 2 3 4")]
    [InlineData("/scale/pitches 0 3.86 7.02;/tuning/edo 53", "0 17 31")]
    public void The_scale_has_the_steps_expected(string messages, string steps)
    {
        var scale = new InstrumentState().Apply(messages).Main.Tuning.SoundingScale;
        Assert.Equal(steps, string.Join(' ', scale.Steps.ToArray()));
    }
}
