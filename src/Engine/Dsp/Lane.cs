using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>A lane is one voice's column of a group's rows. It is valid until a lane of its model is removed.</summary>
[AudioThread]
internal readonly unsafe struct Lane
{
    private const double PhasePerCycle = 1L << 32;

    private readonly float* column;
    private readonly byte* state;
    private readonly GroupActivity* activity;
    private readonly int width;
    private readonly LaneLayout layout;

    /// <param name="rows">The start of the group's memory.</param>
    /// <param name="activity">The group's activity, which the lane keeps up to date.</param>
    /// <param name="width">How many lanes the group has.</param>
    /// <param name="position">Which of them this is.</param>
    /// <param name="layout">The layout of the group's model.</param>
    public Lane(float* rows, GroupActivity* activity, int width, int position, LaneLayout layout)
    {
        column = rows + position;
        state = (byte*)(rows + (int)layout.End * width) + position * layout.StateBytes;
        this.activity = activity;
        this.width = width;
        this.layout = layout;
    }

    /// <summary>This is the pitch of the tick in cycles a sample, to the full precision of the phase.</summary>
    public double Cycles => Bits(Row.Step) / PhasePerCycle;

    /// <summary>The loudness is the sum of the two dry gains, with the envelope.</summary>
    public float Loudness =>
        Math.Abs(this[Row.Gains + GainRows.Planned]) + Math.Abs(this[Row.Gains + GainRows.Planned + 1]);

    private Span<byte> StateBytes => new(state, layout.StateBytes);

    public ref float this[Row row] => ref column[(int)row * width];

    /// <summary>Gives a row as an integer, as phases and frames are kept.</summary>
    public ref int Bits(Row row) => ref ((int*)column)[(int)row * width];

    /// <summary>Gives the struct whose size a scalar model has put in its <see cref="LaneLayout"/>.</summary>
    public ref TState State<TState>() where TState : unmanaged => ref *(TState*)state;

    public float RampAt(Row ramp, long frame)
    {
        var framesLeft = Math.Max(unchecked(Bits(ramp + RampRows.EndFrame) - (int)frame), 0);
        return this[ramp] - this[ramp + RampRows.Slope] * framesLeft;
    }

    /// <summary>Sends a ramp in a straight line from where it is now to a target.</summary>
    public void RampTo(Row ramp, double target, long now, long frames)
    {
        if (this[ramp] != (float)target || this[ramp + RampRows.Slope] != 0)
            SetRamp(ramp, RampAt(ramp, now), target, now, frames);
    }

    /// <summary>Sends a ramp in a straight line from one value, which it has at the start frame, to another.</summary>
    public void SetRamp(Row ramp, double from, double target, long start, long frames)
    {
        this[ramp] = (float)target;
        this[ramp + RampRows.Slope] = frames > 0 ? (float)((target - from) / frames) : 0;
        Bits(ramp + RampRows.EndFrame) = unchecked((int)(start + frames));
        activity->Include(ramp, start + frames);
    }

    /// <summary>Levels each ramp that has arrived, before the 32-bit frame of its end can wrap.</summary>
    public void LevelFinishedRamps(long now)
    {
        for (var ramp = Row.Envelope; ramp < layout.RampsEnd; ramp += RampRows.Count)
        {
            if (unchecked(Bits(ramp + RampRows.EndFrame) - (int)now) <= 0)
                this[ramp + RampRows.Slope] = 0;
        }
    }

    /// <summary>Has the pitch and the timbre planned again, after a change to a row that is not a ramp.</summary>
    public void RequestPlan(long now) => activity->Include(Row.FirstOfModel, now);

    /// <summary>
    /// Moves the pitch to an exact frequency. The <paramref name="ramp"/> takes up the difference from the present
    /// one and dies away, so the phase never jumps and other pitch movements carry on undisturbed.
    /// </summary>
    public void Retune(double cycles, Row ramp, long now, long frames)
    {
        cycles = Math.Clamp(cycles, BandLimits.Lowest, BandLimits.Highest);
        var octavesAbove = frames == 0 ? 0 : RampAt(ramp, now) + Math.Log2(this[Row.TargetCycles] / cycles);
        this[Row.TargetCycles] = (float)cycles;
        Bits(Row.TargetStep) = (int)Math.Round(cycles * PhasePerCycle);
        SetRamp(ramp, octavesAbove, 0, now, frames);
    }

    /// <summary>Changes the vibrato's rate, in cycles a sample, without a jump in its phase.</summary>
    public void SetVibratoRate(double cycles, long now)
    {
        var step = (int)(cycles * PhasePerCycle);
        Bits(Row.VibratoPhase) += unchecked((Bits(Row.VibratoStep) - step) * (int)now);
        Bits(Row.VibratoStep) = step;
        activity->Include(Row.VibratoOctaves, now);
    }

    /// <summary>Zeroes the rows from one row on, and the state. A lane that is zero throughout is silent.</summary>
    public void ClearFrom(Row first)
    {
        var stride = width;
        var end = column + (int)layout.End * stride;
        for (var cell = column + (int)first * stride; cell < end; cell += stride)
            *cell = 0;
        StateBytes.Clear();
    }

    /// <summary>Copies everything from another lane of the same model.</summary>
    public void CopyAllFrom(in Lane other)
    {
        CopyRows(other, layout.End);
        other.StateBytes.CopyTo(StateBytes);
    }

    /// <summary>Copies the pitch, the envelope and the levels from a lane of any model.</summary>
    public void CopySharedRowsFrom(in Lane other) => CopyRows(other, Row.FirstOfModel);

    private void CopyRows(in Lane other, Row end)
    {
        var from = (int*)other.column;
        var to = (int*)column;
        var stride = width;
        for (var cell = 0; cell < (int)end * stride; cell += stride)
            to[cell] = from[cell];
        activity->Include(*other.activity);
    }
}
