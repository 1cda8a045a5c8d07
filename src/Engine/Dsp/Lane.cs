using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>One voice's column of the kernel's memory. Valid until the next lane is removed.</summary>
[AudioThread]
internal readonly unsafe struct Lane(LaneBank bank, int index, float* column)
{
    private const double PhasePerCycle = 1L << 32;

    public ref float this[Row row] => ref column[(int)row * bank.Width];

    /// <summary>The pitch of this tick, with its glides and vibrato.</summary>
    public double Cycles => Bits(Row.Step) / PhasePerCycle;

    public float Loudness => Math.Abs(this[Row.Gains + Gain.Planned]) + Math.Abs(this[Row.Gains + Gain.Planned + 1]);

    public bool IsFinite
    {
        get
        {
            var sum = Loudness;
            for (var k = 0; k < Rows.Formants; k++)
                sum += this[Row.Previous + k];
            return float.IsFinite(sum);
        }
    }

    public ref int Bits(Row row) => ref ((int*)column)[(int)row * bank.Width];

    public float RampAt(Row ramp, long frame) =>
        this[ramp] - this[ramp + 1] * Math.Max(unchecked(Bits(ramp + 2) - (int)frame), 0);

    /// <summary>Goes in a straight line from where it is now.</summary>
    public void RampTo(Row ramp, double target, long now, long frames)
    {
        if (this[ramp] != (float)target || this[ramp + 1] != 0)
            Ramp(ramp, RampAt(ramp, now), target, now, frames);
    }

    public void Ramp(Row ramp, double from, double target, long now, long frames)
    {
        this[ramp] = (float)target;
        this[ramp + 1] = frames > 0 ? (float)((target - from) / frames) : 0;
        Bits(ramp + 2) = unchecked((int)(now + frames));
        bank.KeepPlanning(index, ramp, now + frames);
    }

    /// <summary>
    /// A ramp's end is a 32-bit frame, so one that has arrived is levelled before the count can wrap.
    /// </summary>
    public void SettleRamps(long now)
    {
        for (var ramp = Row.Envelope; ramp < Row.Count; ramp += Rows.PerRamp)
        {
            if (unchecked(Bits(ramp + 2) - (int)now) <= 0)
                this[ramp + 1] = 0;
        }
    }

    /// <summary>Chooses the waveform and restarts it at a point from which it begins without a step.</summary>
    /// <param name="kind">IsSine, IsSaw, IsFormant or IsLoop; null for a lane that makes no sound of its own.</param>
    /// <param name="now">The current frame.</param>
    public void Restart(Row? kind, long now)
    {
        this[Row.IsSine] = this[Row.IsSaw] = this[Row.IsFormant] = this[Row.IsLoop] = 0;
        if (kind is { } row)
            this[row] = 1;
        for (var k = 0; k < Rows.Formants; k++)
            this[Row.Previous + k] = this[Row.BeforePrevious + k] = this[Row.Drive + k] = 0;
        Bits(Row.Phase) = kind switch
        {
            Row.IsSaw => int.MinValue,
            Row.IsFormant => unchecked(-2 * Bits(Row.ExactStep)),
            _ => 0,
        };
        bank.KeepPlanning(index, Row.VowelMix, now);
    }

    /// <summary>
    /// Moves the pitch to an exact frequency. The <paramref name="ramp"/> takes up the difference from the present
    /// one and dies away, so the phase never jumps and other pitch movements carry on undisturbed.
    /// </summary>
    public void Retune(double cycles, Row ramp, long now, long frames)
    {
        cycles = Math.Clamp(cycles, Band.Lowest, Band.Highest);
        var octavesAbove = frames == 0 ? 0 : RampAt(ramp, now) + Math.Log2(this[Row.Cycles] / cycles);
        this[Row.Cycles] = (float)cycles;
        Bits(Row.ExactStep) = (int)Math.Round(cycles * PhasePerCycle);
        Ramp(ramp, octavesAbove, 0, now, frames);
    }

    public void SetVibratoRate(double cycles, long now)
    {
        var step = (int)(cycles * PhasePerCycle);
        Bits(Row.VibratoPhase) += unchecked((Bits(Row.VibratoStep) - step) * (int)now);
        Bits(Row.VibratoStep) = step;
        bank.KeepPlanning(index, Row.VibratoOctaves, now);
    }

    public void GlideVowel(in FormantSet target, long now, long frames)
    {
        var mix = RampAt(Row.VowelMix, now);
        for (var i = 0; i < FormantSet.Length; i++)
        {
            this[Row.VowelDistance + i] = this[Row.Vowel + i] + this[Row.VowelDistance + i] * mix - target[i];
            this[Row.Vowel + i] = target[i];
        }
        Ramp(Row.VowelMix, 1, 0, now, frames);
    }
}
