using System.Diagnostics;
using LiveScales.Engine;
using LiveScales.Host.Processes;
using LiveScales.Live;
using LiveScales.Live.Time;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Host.Tests;

/// <summary>The host outlives whatever a worker sends. Here the worker is <c>cat</c>, which plays a file.</summary>
public sealed class FaultyWorkerTests
{
    [Needs("cat")]
    public void A_worker_whose_message_raises_a_fault_is_replaced()
    {
        var noSuchJob = Origin.Local with { Job = int.MaxValue };

        IsReplacedAfter(BytesOf(new PipeMessage(PipeMessageKind.JobDone, noSuchJob)));
    }

    [Needs("cat")]
    public void A_worker_that_dies_halfway_through_a_message_is_replaced()
    {
        var bytes = BytesOf(new PipeMessage(PipeMessageKind.LoadState, Origin.Server, new byte[1000]));

        IsReplacedAfter(bytes[..500]);
    }

    private static byte[] BytesOf(in PipeMessage message)
    {
        var bytes = new byte[message.Size];
        message.WriteTo(bytes);
        return bytes;
    }

    private static void IsReplacedAfter(byte[] output)
    {
        using var scratch = new Scratch();
        var synth = new Synth(Synth.LowestRate, voices: 1);
        var instrument = new LiveInstrument(synth, new SimulatedClock(synth), scheduleChunks: 16);
        var start = new ProcessStartInfo("cat", [scratch.Write("output", output)])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };

        using var worker = new WorkerProcess(instrument, start, new RecordedLog());

        Wait.Until(() => worker.Restarts >= 2);
    }
}
