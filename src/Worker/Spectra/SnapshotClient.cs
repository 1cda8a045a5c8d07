using System.Collections.Concurrent;
using LiveScales.Engine.Parts;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Theory;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Spectra;

/// <summary>Asks the host what it is doing, and waits for its answers.</summary>
internal sealed class SnapshotClient(HostConnection host)
{
    private const int PollMilliseconds = 20;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(5);

    private readonly ConcurrentDictionary<int, TaskCompletionSource<MonitorSnapshot>> waiting = new();
    private volatile TakeList takes = new();
    private int tickets;

    /// <summary>These are the host's takes as of the latest snapshot. A new list replaces the old one whole.</summary>
    public TakeList Takes => takes;

    /// <summary>Gives the spectrum of a snapshot's samples, or null if it has none.</summary>
    public static Spectrum? SpectrumOf(MonitorSnapshot snapshot) => snapshot.Samples.Count == 0
        ? null
        : Spectrum.Of([[.. snapshot.Samples]], snapshot.Samples.Count, snapshot.SampleRate);

    /// <summary>Takes a snapshot that the host has sent.</summary>
    public void Receive(ReadOnlySpan<byte> payload)
    {
        var snapshot = FieldSerializer.Read(payload, new MonitorSnapshot());
        if (snapshot.Takes is { } changed)
            takes = changed;
        waiting.GetValueOrDefault(snapshot.Ticket)?.TrySetResult(snapshot);
    }

    /// <summary>
    /// Gets a snapshot of a part's slot with so many of the latest samples, if the host has kept that many.
    /// </summary>
    public async Task<MonitorSnapshot> GetSnapshot(
        int part, StereoSide side, int frames, CancellationToken cancellation)
    {
        var ticket = Interlocked.Increment(ref tickets);
        var answer = new TaskCompletionSource<MonitorSnapshot>(TaskCreationOptions.RunContinuationsAsynchronously);
        waiting[ticket] = answer;
        try
        {
            var request = new SnapshotRequest(ticket, side, frames, part, takes.Version);
            host.SendValue(PipeMessageKind.SnapshotRequest, Origin.Server, request);
            return await answer.Task.WaitAsync(Timeout, cancellation);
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

    /// <summary>
    /// Gets the spectrum. The host keeps samples only while someone looks, so the first takes a while.
    /// </summary>
    public async Task<Spectrum> GetSpectrum(StereoSide side, int size, CancellationToken cancellation)
    {
        for (var waited = 0; waited < Timeout.TotalMilliseconds; waited += PollMilliseconds)
        {
            if (SpectrumOf(await GetSnapshot(PartSlots.Main, side, size, cancellation)) is { } spectrum)
                return spectrum;
            await Task.Delay(PollMilliseconds, cancellation);
        }
        throw new InputException("the output is not running, so there is no spectrum");
    }
}
