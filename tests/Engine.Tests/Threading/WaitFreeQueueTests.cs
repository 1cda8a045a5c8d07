using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Tests.Threading;

public class WaitFreeQueueTests
{
    [Fact]
    public void The_queue_keeps_order_between_two_threads()
    {
        const int Count = 200_000;
        var queue = new WaitFreeQueue<(long, long)>(1000);
        var writer = new Thread(() =>
        {
            for (var i = 0L; i < Count; i++)
            {
                while (!queue.TryWrite((i, -i)))
                    Thread.Yield();
                queue.Publish();
            }
        });
        writer.Start();

        for (var expected = 0L; expected < Count; expected++)
        {
            (long, long) item;
            while (!queue.TryTake(out item))
                Thread.Yield();
            Assert.True(item == (expected, -expected));
        }
        writer.Join();
    }
}
