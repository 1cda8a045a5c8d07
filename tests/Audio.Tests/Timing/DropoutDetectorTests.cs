using LiveScales.Audio.Timing;

namespace LiveScales.Audio.Tests.Timing;

public class DropoutDetectorTests
{
    [Fact]
    public void Jitter_and_a_slow_crystal_are_no_dropouts_but_each_stall_is_one()
    {
        var detector = new DropoutDetector(0.005);
        var random = new Random(1);
        var late = new List<int>();
        for (var block = 0; block < 1_000_000; block++)
        {
            var stalledSeconds = block / 400_000 * 0.02;
            if (detector.ObserveBlock(block * 0.0025 * 1.0002 + random.NextDouble() * 0.004 + stalledSeconds, 0.0025))
                late.Add(block);
        }

        Assert.Equal([400_000, 800_000], late);
    }
}
