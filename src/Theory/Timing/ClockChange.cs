namespace LiveScales.Theory.Timing;

/// <summary>A change to the tempo clock, from one beat on. It leaves alone whatever it does not give.</summary>
internal readonly record struct ClockChange(double Beat)
{
    /// <summary>Moves the beat to this time, and counts bars from it.</summary>
    public double? DownbeatSeconds { get; init; }

    /// <summary>Sets the beats in a second.</summary>
    public double? Tempo { get; init; }

    /// <summary>Sets the metre. If it is a new one, bars are counted from the beat.</summary>
    public double? BeatsPerBar { get; init; }

    public bool? FollowsMidi { get; init; }

    public bool? SendsMidi { get; init; }

    public bool? IsLeaderStopped { get; init; }
}
