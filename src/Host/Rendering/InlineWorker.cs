using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Rendering;

/// <summary>
/// The worker without a process of its own: the pipe is two queues, which are emptied between frames.
/// </summary>
internal sealed class InlineWorker
{
    private readonly Router router;
    private readonly Mailbox toWorker = new();
    private readonly Mailbox toHost = new();

    public InlineWorker(Router router, CallContext context)
    {
        this.router = router;
        Worker = new Worker(toHost, context, isInline: true);
        router.Session.Jobs.Worker = toWorker;
    }

    public Worker Worker { get; }

    /// <summary>Lets the two talk until neither has more to say.</summary>
    public void Pump()
    {
        while (toWorker.Count + toHost.Count > 0)
        {
            if (toHost.TryDequeue(out var reply))
                router.Session.Jobs.Receive(OscMessage.From(reply), router);
            else
                Worker.Receive(OscMessage.From(toWorker.Dequeue()));
        }
    }

    private sealed class Mailbox : Queue<byte[]>, IPipeWriter
    {
        public bool TryWrite(ReadOnlySpan<byte> packet)
        {
            Enqueue(packet.ToArray());
            return true;
        }
    }
}
