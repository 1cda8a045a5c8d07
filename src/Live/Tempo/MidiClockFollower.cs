using LiveScales.Engine.Keys;
using LiveScales.Live.Time;
using LiveScales.Protocol.Messages;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Tempo;

/// <summary>Steers the tempo clock by another instrument's MIDI clock, while it is set to follow.</summary>
internal sealed class MidiClockFollower(TempoClock tempo, IClock clock)
{
    private const int FewestTicks = 4;

    /// <summary>A longer gap between ticks is a leader that paused, not a slow tempo.</summary>
    private const double LongestTickSeconds = 0.5;

    private const double ShortestBeatSeconds = 2 / TempoLine.MaxTempo;
    private const double LongestBeatSeconds = LongestTickSeconds * MidiClockStatus.TicksPerBeat;

    private readonly TickWindow ticks = new();
    private double latestTickBeat;
    private bool awaitsDownbeat;

    public void Receive(MidiMessage midi, Origin origin)
    {
        if (!tempo.State.FollowsMidi)
            return;
        switch (midi.Status)
        {
            case MidiClockStatus.Tick:
                CountTick(origin.IsImmediate ? clock.Now : origin.Seconds);
                if (ticks.Count >= FewestTicks)
                    Steer();
                break;
            case MidiClockStatus.Start or MidiClockStatus.Continue or MidiClockStatus.Stop:
                awaitsDownbeat = midi.Status == MidiClockStatus.Start;
                tempo.Change(new ClockChange(tempo.Beat) { IsLeaderStopped = midi.Status == MidiClockStatus.Stop });
                break;
        }
    }

    private void CountTick(double seconds)
    {
        const double TicksPerBeat = MidiClockStatus.TicksPerBeat;
        if (seconds - ticks.LatestSeconds > LongestTickSeconds)
            ticks.Clear();
        if (awaitsDownbeat)
            tempo.Change(new ClockChange(tempo.State.BarFrom(tempo.FirstOpenBeat)) { DownbeatSeconds = seconds });
        if (awaitsDownbeat || ticks.Count == 0)
            latestTickBeat = Math.Round(tempo.State.Line.BeatAt(seconds) * TicksPerBeat) / TicksPerBeat;
        else
            latestTickBeat += 1 / TicksPerBeat;
        awaitsDownbeat = false;
        ticks.Add(seconds);
    }

    /// <summary>What has been sent stands, so the clock bends from there to meet the leader one beat later.</summary>
    private void Steer()
    {
        var (latestSeconds, tickSeconds) = ticks.Fit();
        var leadersBeatSeconds = tickSeconds * MidiClockStatus.TicksPerBeat;
        var from = tempo.FirstOpenBeat;
        var meetingSeconds = latestSeconds + (from + 1 - latestTickBeat) * leadersBeatSeconds;
        var usualSeconds = Math.Clamp(leadersBeatSeconds, ShortestBeatSeconds, LongestBeatSeconds);
        var beatSeconds = Math.Clamp(meetingSeconds - tempo.SecondsAt(from), usualSeconds / 2, usualSeconds * 2);
        tempo.Change(new ClockChange(from) { Tempo = 1 / beatSeconds });
    }
}
