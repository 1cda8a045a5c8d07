using LiveScales.Live.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Tempo;

/// <summary>
/// The beat of the whole instrument. Scripts and MIDI clock change it, and it runs on when the worker dies. Changes
/// come ahead of the sound, so it keeps each tempo until the next has begun.
/// </summary>
internal sealed class TempoClock
{
    private const int MostLines = 1024;

    /// <summary>How long a tempo is kept after it has ended, for whoever is running late.</summary>
    private const double KeptSeconds = 1;

    private readonly IClock clock;
    private readonly List<TempoLine> lines = new(MostLines);

    public TempoClock(IClock clock)
    {
        this.clock = clock;
        lines.Add(State.Line);
    }

    /// <summary>Raised with each change, once <see cref="State"/> includes it.</summary>
    public event Action<ClockChange>? Changed;

    /// <summary>The clock as it will be when all its changes have come due.</summary>
    public ClockState State { get; private set; } = new();

    /// <summary>How far ahead of the sound scripts send their notes.</summary>
    public double ScriptLeadSeconds { get; set; }

    /// <summary>The beat that is sounding now.</summary>
    public double Beat => BeatAt(clock.Now);

    /// <summary>The first beat at which a change still moves no note that scripts have sent.</summary>
    public double FirstOpenBeat => Math.Max(State.Line.BeatAt(clock.Now + ScriptLeadSeconds), State.Line.StartBeat);

    public double BeatAt(double seconds) => LineAt(seconds).BeatAt(seconds);

    /// <summary>Gives the tempo that holds at a time.</summary>
    public TempoLine LineAt(double seconds)
    {
        var index = lines.Count - 1;
        while (index > 0 && lines[index].StartSeconds > seconds)
            index--;
        return lines[index];
    }

    /// <summary>Gives the time of a beat. Beats that a downbeat has jumped over fall on that downbeat.</summary>
    public double SecondsAt(double beat)
    {
        var index = lines.Count - 1;
        var latestSeconds = double.PositiveInfinity;
        while (index > 0 && lines[index].StartBeat > beat)
        {
            latestSeconds = lines[index].StartSeconds;
            index--;
        }
        return Math.Min(lines[index].SecondsAt(beat), latestSeconds);
    }

    public void Change(in ClockChange change)
    {
        State = State.After(change);
        if (State.Line != lines[^1])
            AddLine(State.Line);
        Changed?.Invoke(change);
    }

    private void AddLine(TempoLine line)
    {
        while (lines is [.., var last] && (last.StartBeat >= line.StartBeat || last.StartSeconds >= line.StartSeconds))
            lines.RemoveAt(lines.Count - 1);
        while (lines.Count == MostLines || (lines is [_, var second, ..] && HasLongBegun(second)))
            lines.RemoveAt(0);
        lines.Add(line);
    }

    private bool HasLongBegun(TempoLine line) => line.StartSeconds < clock.Now - KeptSeconds;
}
