using System.Diagnostics;
using LiveScales.Audio.Outputs;
using LiveScales.Theory;

namespace LiveScales.Audio.Tests.Outputs;

public class NullOutputTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(32)]
    public void It_keeps_the_contract(int channels)
    {
        using var output = AudioOutputs.Open(new AudioRequest(AudioKind.Null, null, 44100, 77, channels), Assert.Fail);
        OutputContract.Check(output, channels);
    }

    [Fact]
    public void It_never_runs_ahead_of_the_clock()
    {
        using var output = new NullOutput(new AudioRequest());
        var probe = new ProbeSource();
        var clock = Stopwatch.StartNew();
        output.Start(probe);
        Wait.Until(() => probe.Frames > 24000);
        Assert.True(probe.Frames <= clock.Elapsed.TotalSeconds * 48000 + 128);
    }

    [Theory]
    [InlineData(0, 128, 2, "rate:")]
    [InlineData(48000, 0, 2, "block:")]
    [InlineData(48000, int.MaxValue, 2, "block:")]
    [InlineData(48000, 128, 0, "channels:")]
    [InlineData(48000, 128, 33, "channels:")]
    public void An_impossible_request_names_its_fault(int rate, int block, int channels, string start)
    {
        var request = new AudioRequest(AudioKind.Null, null, rate, block, channels);
        Assert.StartsWith(start, Assert.Throws<InputException>(() => AudioOutputs.Open(request, Assert.Fail)).Message);
    }
}
