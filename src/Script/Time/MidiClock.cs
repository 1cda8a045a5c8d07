using LiveScales.Osc;

namespace LiveScales.Script.Time;

/// <summary>Keeps the tempo clock in step with other instruments, by MIDI's 24 ticks a beat.</summary>
internal sealed class MidiClock(Scheduler scheduler, PlayerRegistry registry, ITimedOutput output)
{
    private const int TicksPerBeat = 24;
    private const byte Tick = 0xF8;
    private const byte Start = 0xFA;
    private const byte Continue = 0xFB;
    private const byte Stop = 0xFC;

    /// <summary>Two beats of ticks average out a cable's jitter, and still follow a ritardando.</summary>
    private const int Window = 2 * TicksPerBeat;

    private readonly List<double> tickSeconds = [];
    private double tickBeat;
    private bool awaitsDownbeat;
    private object? sending;

    public bool IsFollowing { get; private set; }

    public bool IsSending => sending is not null;

    public bool IsInUse => IsFollowing || IsSending;

    /// <summary>
    /// Tells whether the instrument that is followed has stopped. Patterns then keep counting, in silence.
    /// </summary>
    public bool IsStopped { get; private set; }

    public void SetFollowing(bool follows)
    {
        IsFollowing = follows;
        if (!follows)
            IsStopped = false;
    }

    public void SetSending(bool sends)
    {
        if (sends == IsSending)
            return;
        var run = sends ? new object() : null;
        sending = run;
        var first = sends ? scheduler.NextBar : scheduler.Next(0);
        scheduler.At(first, () =>
        {
            if (!sends || sending == run)
                Send(sends ? Start : Stop);
        });
        if (sends)
            Schedule(0);

        void Schedule(long tick) => scheduler.At(TempoClock.Snap(first + tick / (double)TicksPerBeat), () =>
        {
            if (sending != run)
                return;
            Send(Tick);
            Schedule(tick + 1);
        });
    }

    public void Receive(byte status, double seconds)
    {
        if (!IsFollowing)
            return;
        if (status == Tick)
        {
            Follow(seconds);
        }
        else if (status is Start or Continue or Stop)
        {
            IsStopped = status == Stop;
            awaitsDownbeat = status == Start;
        }
        if (status == Stop)
            registry.ReleaseNotes();
    }

    private void Send(byte status) => output.Send(scheduler.Seconds, OscData.Message("/midi/send", (int)status));

    private void Follow(double seconds)
    {
        var clock = scheduler.Clock;
        // A long gap is a leader that paused, not a slow tempo.
        if (tickSeconds is [.., var last] && seconds - last > 0.5)
            tickSeconds.Clear();
        scheduler.EnterNow(scheduler.Version);
        if (awaitsDownbeat)
            scheduler.StartBarAt(seconds);
        if (awaitsDownbeat || tickSeconds is [])
            tickBeat = Math.Round(clock.BeatAt(seconds) * TicksPerBeat) / TicksPerBeat;
        else
            tickBeat += 1.0 / TicksPerBeat;
        awaitsDownbeat = false;
        tickSeconds.Add(seconds);
        if (tickSeconds.Count > Window)
            tickSeconds.RemoveAt(0);
        if (tickSeconds.Count < 4)
            return;

        // What has been sent stands, so the clock bends from there to meet the leader one beat later.
        var (origin, perTick) =
            MathNet.Numerics.Fit.Line([.. tickSeconds.Select((_, i) => (double)i)], [.. tickSeconds]);
        var from = scheduler.Next(0);
        var meeting = origin + perTick * (tickSeconds.Count - 1 + (from + 1 - tickBeat) * TicksPerBeat);
        var beatSeconds = Math.Clamp(perTick * TicksPerBeat, 2 / TempoClock.MaxTempo, 12);
        clock.SetTempo(from, 1 / Math.Clamp(meeting - clock.SecondsAt(from), beatSeconds / 2, beatSeconds * 2));
    }
}
