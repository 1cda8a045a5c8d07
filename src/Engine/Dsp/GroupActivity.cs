using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>
/// The activity says what is moving in a group, so that one at rest is not planned at all and touches as little of
/// its memory as it can.
/// </summary>
[AudioThread]
internal struct GroupActivity
{
    /// <summary>Every ramp of the group has arrived by this frame.</summary>
    public long MovesUntil;

    /// <summary>Every ramp that bears on the timbre has arrived by this frame.</summary>
    public long TimbreMovesUntil;

    /// <summary>A pitch or a timbre has been set since the last plan.</summary>
    public bool HasChanged;

    /// <summary>This is false only when no lane sends to an effect.</summary>
    public bool MaySend;

    /// <summary>Records that a ramp has begun, and when it arrives.</summary>
    public void Include(Row ramp, long endFrame)
    {
        MovesUntil = Math.Max(MovesUntil, endFrame);
        if (ramp >= Row.GlideOctaves)
            TimbreMovesUntil = Math.Max(TimbreMovesUntil, endFrame);
        // If a change waited for its turn, a neighbour's could bring it forward, and the width would be heard.
        if (ramp >= Row.VibratoOctaves)
            HasChanged = true;
    }

    /// <summary>Takes on the activity of a group from which a lane has come.</summary>
    public void Include(in GroupActivity other)
    {
        MovesUntil = Math.Max(MovesUntil, other.MovesUntil);
        TimbreMovesUntil = Math.Max(TimbreMovesUntil, other.TimbreMovesUntil);
        HasChanged |= other.HasChanged;
        MaySend |= other.MaySend;
    }
}
