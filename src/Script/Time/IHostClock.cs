using LiveScales.Theory.Timing;

namespace LiveScales.Script.Time;

/// <summary>The tempo clock as scripts reach it. It belongs to the host, so that the beat outlives them.</summary>
internal interface IHostClock
{
    /// <summary>The latest that the host has said of its clock.</summary>
    ClockReport ClockReport { get; }

    /// <summary>Asks for a change, which a later report will include.</summary>
    void ChangeClock(ClockChange change);
}
