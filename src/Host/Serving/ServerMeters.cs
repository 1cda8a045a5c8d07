using LiveScales.Host.Control;
using LiveScales.Host.Workers;

namespace LiveScales.Host.Serving;

/// <summary>Made just before the first callback; everything is counted from then.</summary>
internal sealed class ServerMeters(AudioRig rig, WorkerProcess worker) : IServerMeters
{
    private readonly TimeSpan pausedBefore = GC.GetTotalPauseDuration();
    private readonly int collectionsBefore = GC.CollectionCount(0);
    private readonly long allocatedBefore = GC.GetTotalAllocatedBytes();

    public double Load => rig.Audio.Load.Average;

    public void Describe(ref Phrase json)
    {
        var output = rig.Output;
        var audio = rig.Audio;
        json.Field("output_lost", rig.IsWaiting);
        json.Field("block", output.BlockFrames);
        json.Field("dropouts", rig.Dropouts);
        json.Field("load", Math.Round(audio.Load.Average, 4));
        json.Field("shed_voices", audio.Load.VoicesShed);
        json.Field("callback_p999_ms", Math.Round(audio.Load.MillisecondsWithin(0.999), 3));
        json.Field("callback_allocated_bytes", rig.AllocatedBytes);
        json.Field("callback_compilations", audio.Compilations);
        json.Field("real_time", output.IsRealTime);
        json.Field("gc_pause_ms", (GC.GetTotalPauseDuration() - pausedBefore).TotalMilliseconds);
        json.Field("gc_collections", GC.CollectionCount(0) - collectionsBefore);
        json.Field("host_allocated_bytes", GC.GetTotalAllocatedBytes() - allocatedBefore);
        json.Field("host_pid", Environment.ProcessId);
        json.Field("worker_pid", worker.Id);
        json.Field("worker_restarts", worker.Restarts);
    }
}
