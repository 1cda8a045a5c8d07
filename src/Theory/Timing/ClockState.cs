namespace LiveScales.Theory.Timing;

/// <summary>
/// All that the tempo clock knows. The host keeps it. Scripts plan ahead on a copy, and both apply a change in the same
/// way, so the copy is right before the host has answered.
/// </summary>
internal readonly record struct ClockState()
{
    /// <summary>Whether beats have been given their times. They have not until a script runs.</summary>
    public bool IsRunning { get; init; }

    /// <summary>The latest tempo, which may begin a little in the future.</summary>
    public TempoLine Line { get; init; } = new(StartBeat: 0, StartSeconds: 0, Tempo: 1);

    public double BeatsPerBar { get; init; } = 4;

    /// <summary>The beat that bars are counted from. After a change of metre it may still lie ahead.</summary>
    public double FirstBarBeat { get; init; }

    public bool FollowsMidi { get; init; }

    public bool SendsMidi { get; init; }

    /// <summary>Whether the instrument that is followed has stopped. Patterns then keep counting, in silence.</summary>
    public bool IsLeaderStopped { get; init; }

    /// <summary>Finds the first multiple of <paramref name="quant"/> beats that is not before a beat.</summary>
    public double OnGrid(double beat, double quant)
    {
        if (quant <= 0)
            return beat;
        var multiples = Math.Ceiling(Beats.Snap((beat - FirstBarBeat) / quant));
        return Beats.Snap(FirstBarBeat + multiples * quant);
    }

    /// <summary>Finds the first bar line that is not before a beat.</summary>
    public double BarFrom(double beat) => Math.Max(OnGrid(beat, BeatsPerBar), FirstBarBeat);

    public ClockState After(in ClockChange change)
    {
        var beat = change.Beat;
        var state = this;
        if (change.DownbeatSeconds is { } seconds)
            state = state with { IsRunning = true, FirstBarBeat = beat, Line = new(beat, seconds, Line.Tempo) };
        if (change.Tempo is { } tempo)
            state = state with { Line = new(beat, state.Line.SecondsAt(beat), tempo) };
        if (change.BeatsPerBar is { } beatsPerBar && beatsPerBar != BeatsPerBar)
            state = state with { FirstBarBeat = beat, BeatsPerBar = beatsPerBar };
        var followsMidi = change.FollowsMidi ?? FollowsMidi;
        return state with
        {
            FollowsMidi = followsMidi,
            SendsMidi = change.SendsMidi ?? SendsMidi,
            IsLeaderStopped = followsMidi && (change.IsLeaderStopped ?? IsLeaderStopped),
        };
    }
}
