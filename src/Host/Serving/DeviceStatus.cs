using System.Runtime.InteropServices;
using LiveScales.Host.Processes;
using LiveScales.Live.Monitoring;
using LiveScales.Midi.Ports;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Text;

namespace LiveScales.Host.Serving;

/// <summary>
/// Tells of a server's devices and processes. It is made just before the first callback, and counts from then.
/// </summary>
internal sealed class DeviceStatus(AudioDeviceManager audio, WorkerProcess worker) : IDeviceStatus
{
    private readonly TimeSpan pausedBefore = GC.GetTotalPauseDuration();
    private readonly int collectionsBefore = GC.CollectionCount(0);
    private readonly long allocatedBefore = GC.GetTotalAllocatedBytes();

    /// <summary>The keyboards, once they have been opened.</summary>
    public MidiInputs? Keyboards { get; set; }

    public double Load => audio.Callback.Load.Average;

    public void AddStats(JsonObjectWriter json)
    {
        var load = audio.Callback.Load;
        json.Field("output_lost", audio.IsWaiting);
        json.Field("output_lost_seconds", Math.Round(audio.LostSeconds, 2));
        json.Field("block", audio.Output.BlockFrames);
        json.Field("dropouts", audio.Dropouts);
        json.Field("load", Math.Round(load.Average, 4));
        json.Field("shed_voices", load.VoicesShed);
        json.Field("callback_p999_ms", Math.Round(load.MillisecondsWithin(0.999), 3));
        json.Field("callback_allocated_bytes", audio.AllocatedBytes);
        json.Field("callback_compilations", audio.Callback.Compilations);
        json.Field("real_time", audio.Output.IsRealTime);
        json.Field("gc_pause_ms", (GC.GetTotalPauseDuration() - pausedBefore).TotalMilliseconds);
        json.Field("gc_collections", GC.CollectionCount(0) - collectionsBefore);
        json.Field("host_allocated_bytes", GC.GetTotalAllocatedBytes() - allocatedBefore);
        json.Field("host_pid", Environment.ProcessId);
        json.Field("worker_pid", worker.Id);
        json.Field("worker_restarts", worker.Restarts);
    }

    public void Describe(MonitorSnapshot snapshot, SnapshotRequest request)
    {
        CollectionsMarshal.SetCount(snapshot.Samples, request.Frames);
        if (request.Frames > 0 && !audio.Tap.Scope.TryRead(request.Side, CollectionsMarshal.AsSpan(snapshot.Samples)))
            snapshot.Samples.Clear();
        snapshot.RecordingPath = audio.Recording.RecordingPath;
        snapshot.RecordingSeconds = audio.Recording.RecordedSeconds;
        var takes = audio.Recording.Takes;
        snapshot.Takes = takes.Version == request.TakesVersion ? null : takes;
        snapshot.Output = audio.Output.Description;
        snapshot.Keyboards.Clear();
        if (Keyboards is not null)
            snapshot.Keyboards.AddRange(Keyboards.Names);
    }
}
