using LiveScales.Audio.Jack;

namespace LiveScales.Audio.Tests.Jack;

public class CrossProcessLockTests
{
    private readonly string name = $"livescales-test-{Guid.NewGuid():N}";

    [Fact]
    public void Only_one_holds_the_lock_at_a_time()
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
            using var attempt = new CrossProcessLock(name, TimeSpan.Zero);
            isHeld = attempt.IsHeld;
        });
        other.Start();
        other.Join();
        return isHeld;
    }
}
