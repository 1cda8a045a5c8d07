using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Workers;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Monitoring;

/// <summary>Tells what the host is doing: as counts for <c>server/stats</c>, and as snapshots for the page.</summary>
internal sealed class StatusReporter(
    EngineLink engine, PartTable parts, MessageSchedule schedule, ReplySender replies, WorkerLink worker)
{
    private const int MostPitches = 256;

    private readonly JsonObjectWriter json = new(2048);
    private readonly MonitorSnapshot snapshot = new();
    private readonly double[] pitchesHz = new double[MostPitches];

    /// <summary>The devices of a running server, or null in a render.</summary>
    public IDeviceStatus? Devices { get; set; }

    public RecentSenders Senders { get; } = new();

    /// <summary>How many bundles have come after their time.</summary>
    public long LateBundles { get; set; }

    /// <summary>Writes the counts as a JSON object, which lasts until this is next called.</summary>
    public ReadOnlySpan<char> StatsJson()
    {
        var synth = engine.Synth;
        json.Begin();
        json.Field("voices", synth.Voices);
        json.Field("voice_limit", synth.VoiceLimit);
        json.Field("stolen_voices", synth.StolenVoices);
        json.Field("frames", synth.Frame);
        json.Field("rate", synth.SampleRate);
        json.Field("lanes", synth.Lanes);
        json.Field("late_bundles", LateBundles);
        json.Field("withheld_replies", replies.Withheld);
        json.Field("scheduled", schedule.Count);
        json.Field("peak_left", Math.Round(synth.PeakOf(0), 4));
        json.Field("peak_right", Math.Round(synth.PeakOf(1), 4));
        json.Field("limiter_gain", Math.Round(synth.LimiterGain, 4));
        Devices?.AddStats(json);
        return json.Finish();
    }

    public void SendSnapshot(SnapshotRequest request)
    {
        snapshot.Ticket = request.Ticket;
        snapshot.SampleRate = engine.Synth.SampleRate;
        snapshot.OutputChannels = parts.OutputChannels;
        snapshot.MorphPosition = parts[request.Part]?.Tuning.MorphPosition ?? 1;
        snapshot.NextSyllable = engine.Synth.NextSyllableOf(request.Part);
        // The pitches are read from the voices, so that a note is shown where it is after any retuning or bend.
        snapshot.NotesHz.Clear();
        snapshot.NotesHz.AddRange(pitchesHz.AsSpan(0, engine.Synth.HeldPitches(request.Part, pitchesHz)));
        foreach (var slot in parts.Filled)
            snapshot.PartPeaks[slot] = engine.Synth.PeakOfPart(slot);

        Senders.CopyTo(snapshot.Senders);
        Devices?.Describe(snapshot, request);
        worker.Send(PipeMessageKind.Snapshot, snapshot);
    }
}
