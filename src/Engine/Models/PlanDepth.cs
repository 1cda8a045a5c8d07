namespace LiveScales.Engine.Models;

/// <summary>The depth says how much of a group has to be planned again. Each includes those before it.</summary>
internal enum PlanDepth
{
    /// <summary>Nothing has moved.</summary>
    None,

    /// <summary>Gains have been planned up to <see cref="GroupRun{T}.TickEnd"/>.</summary>
    Levels,

    /// <summary>The pitch has been planned too, for <see cref="GroupRun{T}.PitchEnd"/>.</summary>
    Pitch,

    /// <summary>One of the model's own rows has moved, or the pitch has moved by more than its vibrato.</summary>
    Timbre,
}
