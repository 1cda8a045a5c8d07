using System.Diagnostics;
using LiveScales.Audio;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.Timing;
using LiveScales.Theory;

namespace LiveScales.Host.Tests.Audio;

public class NullOutputTests
{
    [Fact]
    public void It_keeps_the_contract()
    {
        using var output = AudioOutputs.Open(new AudioRequest(AudioKind.Null, null, 44100, 77), Assert.Fail);
        Probe.CheckContract(output);
    }

    [Fact]
    public void It_never_runs_ahead_of_the_clock()
    {
        using var output = new NullOutput(new AudioRequest());
        var probe = new Probe();
        var clock = Stopwatch.StartNew();
        output.Start(probe);
        Wait.Until(() => probe.Frames > 24000);
        Assert.True(probe.Frames <= clock.Elapsed.TotalSeconds * 48000 + 128);
    }

    [Theory]
    [InlineData(0, 128, "rate:")]
    [InlineData(48000, 0, "block:")]
    [InlineData(48000, int.MaxValue, "block:")]
    public void An_impossible_request_names_its_fault(int rate, int block, string start)
    {
        var request = new AudioRequest(AudioKind.Null, null, rate, block);
        Assert.StartsWith(start, Assert.Throws<InputException>(() => AudioOutputs.Open(request, Assert.Fail)).Message);
    }

    [Fact]
    public void Jitter_and_a_slow_crystal_are_no_dropouts_but_each_stall_is_one()
    {
        var detector = new DropoutDetector(0.005);
        var random = new Random(1);
        var late = new List<int>();
        for (var block = 0; block < 1_000_000; block++)
        {
            var stalledSeconds = block / 400_000 * 0.02;
            if (detector.CameLate(block * 0.0025 * 1.0002 + random.NextDouble() * 0.004 + stalledSeconds, 0.0025))
                late.Add(block);
        }

        Assert.Equal([400_000, 800_000], late);
    }
}
