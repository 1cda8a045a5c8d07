using LiveScales.Live;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Text;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker;

namespace LiveScales.Host.Rendering;

/// <summary>
/// The worker without a process of its own. The pipe is two queues, which are emptied between frames.
/// </summary>
internal sealed class InlineWorker
{
    private readonly LiveInstrument instrument;
    private readonly MessageQueue toWorker = new();
    private readonly MessageQueue toHost = new();

    public InlineWorker(LiveInstrument instrument, CallContext context, ILog log)
    {
        this.instrument = instrument;
        Runtime = new WorkerRuntime(toHost, context, log);
        instrument.Worker.Pipe = toWorker;
    }

    public WorkerRuntime Runtime { get; }

    /// <summary>Lets the two talk until neither has more to say.</summary>
    public void Pump()
    {
        while (toWorker.Count + toHost.Count > 0)
        {
            if (toHost.TryDequeue(out var message))
                instrument.ReceiveFromWorker(PipeMessage.From(message));
            else
                Runtime.Receive(PipeMessage.From(toWorker.Dequeue()));
        }
    }

    private sealed class MessageQueue : Queue<byte[]>, IPipeWriter
    {
        public bool TryWrite(scoped in PipeMessage message)
        {
            var bytes = new byte[message.Size];
            if (message.WriteTo(bytes) == 0)
                return false;
            Enqueue(bytes);
            return true;
        }
    }
}
