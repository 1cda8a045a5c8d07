using LiveScales.Audio.Jack;

namespace LiveScales.Host.Tests.Audio;

public class TurnTests
{
    private readonly string name = $"livescales-test-{Guid.NewGuid():N}";

    [Fact]
    public void Only_one_has_the_turn_at_a_time()
    {
        using (var first = new CrossProcessLock(name, TimeSpan.Zero))
            Assert.Equal((true, false), (first.IsHeld, AnotherGetsIt()));

        Assert.True(AnotherGetsIt());
    }

    private bool AnotherGetsIt()
    {
        var isHeld = false;
        var other = new Thread(() =>
        {
            using var turn = new CrossProcessLock(name, TimeSpan.Zero);
            isHeld = turn.IsHeld;
        });
        other.Start();
        other.Join();
        return isHeld;
    }
}
