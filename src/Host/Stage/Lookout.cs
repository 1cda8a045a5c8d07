using System.Collections.Concurrent;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Stage;

/// <summary>The worker's way to the host's <see cref="StageDesk"/>.</summary>
internal sealed class Lookout
{
    /// <summary>Among the senders in the worker, this port is the lookout and those above it are pages.</summary>
    public const int Port = 1000;

    private const int PollMilliseconds = 20;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);
    private static readonly OscPeer Self = new(Routes.Worker, Port: Port);

    private readonly Worker worker;
    private readonly ConcurrentDictionary<int, TaskCompletionSource<List<object?>>> waiting = new();
    private int tickets;

    public Lookout(Worker worker)
    {
        this.worker = worker;
        worker.Delivered += (peer, message) =>
        {
            if (peer == Self
                && Reply.From(message) is { Address: Glimpse.Address, Arguments: [double ticket, ..] } reply)
                waiting.GetValueOrDefault((int)ticket)?.TrySetResult(reply.Arguments);
        };
    }

    /// <summary>Sends a message that may be one of the internal ones, which a page itself cannot reach.</summary>
    public void Tell(byte[] message) => worker.Tell(Pipe.Control, new Origin(Self, Job: JobBoard.Unasked), message);

    /// <param name="size">Of the spectrum; 0 for none.</param>
    public async Task<Glimpse> Look(Channel channel, int size, CancellationToken cancellation)
    {
        var ticket = Interlocked.Increment(ref tickets) & int.MaxValue;
        var answer = waiting[ticket] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        try
        {
            Tell(OscData.Message(StageAddresses.Look, ticket, $"{channel}", size));
            return Glimpse.Read(await answer.Task.WaitAsync(Patience, cancellation));
        }
        catch (TimeoutException)
        {
            throw new InputException("the server is too busy to answer");
        }
        finally
        {
            waiting.TryRemove(ticket, out _);
        }
    }

    /// <summary>Waits for the ring to fill, as it must when nobody has been looking.</summary>
    public async Task<Spectrum> Listen(Channel channel, int size, CancellationToken cancellation)
    {
        for (var waited = 0; waited < Patience.TotalMilliseconds; waited += PollMilliseconds)
        {
            if ((await Look(channel, size, cancellation)).Spectrum is { } spectrum)
                return spectrum;
            await Task.Delay(PollMilliseconds, cancellation);
        }
        throw new InputException("the output is not running, so there is no spectrum");
    }
}
