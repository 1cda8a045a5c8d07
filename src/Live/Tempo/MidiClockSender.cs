using LiveScales.Engine.Commands;
using LiveScales.Live.Playback;
using LiveScales.Live.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Tempo;

/// <summary>Sends the tempo clock out as MIDI clock, each message on its own frame, while it is set to.</summary>
internal sealed class MidiClockSender
{
    /// <summary>Ticks that are later than this, as after a sleep, are left out. They would come as one burst.</summary>
    private const double TooLateSeconds = 1;

    private readonly TempoClock tempo;
    private readonly EngineLink engine;
    private readonly IClock clock;

    /// <summary>The starts and stops that wait for their beats, in order.</summary>
    private readonly List<(double Beat, byte Status)> waiting = new(16);

    private bool isSetToSend;

    /// <summary>The beat of the start that went out last, or infinity after a stop.</summary>
    private double startBeat = double.PositiveInfinity;

    private long ticksSinceStart;

    public MidiClockSender(TempoClock tempo, EngineLink engine, IClock clock)
    {
        this.tempo = tempo;
        this.engine = engine;
        this.clock = clock;
        tempo.Changed += ScheduleStartOrStop;
    }

    private double NextTickBeat => double.IsFinite(startBeat)
        ? Beats.Snap(startBeat + (double)ticksSinceStart / MidiClockStatus.TicksPerBeat)
        : double.PositiveInfinity;

    /// <summary>Posts every message that is nearly due.</summary>
    public void Tick()
    {
        while (true)
        {
            var isStartOrStop = waiting.Count > 0 && waiting[0].Beat <= NextTickBeat;
            var seconds = tempo.SecondsAt(isStartOrStop ? waiting[0].Beat : NextTickBeat);
            if (seconds > clock.Now + clock.Lookahead)
                return;
            if (isStartOrStop)
                SendStartOrStop(seconds);
            else
                SendTick(seconds);
        }
    }

    private void ScheduleStartOrStop(ClockChange change)
    {
        if (tempo.State.SendsMidi == isSetToSend)
            return;
        isSetToSend = tempo.State.SendsMidi;
        // A stop calls off a start that is still waiting for its bar.
        while (!isSetToSend && waiting.Count > 0 && waiting[^1].Beat >= change.Beat)
            waiting.RemoveAt(waiting.Count - 1);
        waiting.Add((change.Beat, isSetToSend ? MidiClockStatus.Start : MidiClockStatus.Stop));
    }

    private void SendStartOrStop(double seconds)
    {
        var (beat, status) = waiting[0];
        waiting.RemoveAt(0);
        startBeat = status == MidiClockStatus.Start ? beat : double.PositiveInfinity;
        ticksSinceStart = 0;
        Post(status, seconds);
    }

    private void SendTick(double seconds)
    {
        ticksSinceStart++;
        if (seconds >= clock.Now - TooLateSeconds)
            Post(MidiClockStatus.Tick, seconds);
    }

    private void Post(byte status, double seconds) =>
        engine.TryPost(Command.SendMidi([status]).At(clock.FrameAt(seconds), engine.NextArrival()));
}
