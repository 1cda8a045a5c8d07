namespace LiveScales.Engine.Dsp;

/// <summary>
/// A row is one number that describes a voice. A group of voices stores each row as one vector, side by side. These
/// are the rows that every voice model has, and a model's own follow them from <see cref="FirstOfModel"/>.
/// Frequencies are in cycles a sample, and a phase is an integer whose whole range is one cycle.
/// </summary>
internal enum Row
{
    // The renderer carries these from one tick to the next.
    Phase,

    /// <summary>The phase moves this far in each sample of the tick.</summary>
    Step,

    /// <summary>Each bus has the rows that <see cref="GainRows"/> names.</summary>
    Gains,

    /// <summary>This is the pitch of the tick, with its glides and vibrato.</summary>
    Cycles = Gains + Bus.Count * GainRows.Count,

    /// <summary>This gain fades a pitch out as it nears Nyquist.</summary>
    Audibility,

    /// <summary>These rows hold the lane's last round of probes, as <see cref="ProbeGrid"/> lays them out.</summary>
    Probes,

    // A voice sets these, through its Lane.
    IsProbed = Probes + 2 * ProbeGrid.ProbesPerRound,
    TargetStep,
    TargetCycles,
    VibratoStep,
    VibratoPhase,

    // The rest are ramps, each with the rows that RampRows names.
    Envelope,
    LeftLevel = Envelope + RampRows.Count,
    RightLevel = LeftLevel + RampRows.Count,
    ChoirGain = RightLevel + RampRows.Count,
    ReverbLevel = ChoirGain + RampRows.Count,
    DelayLevel = ReverbLevel + RampRows.Count,

    /// <summary>This ramp and the later ones need the pitch to be planned again.</summary>
    VibratoOctaves = DelayLevel + RampRows.Count,

    /// <summary>This ramp and the later ones, a model's included, need the timbre to be planned again too.</summary>
    GlideOctaves = VibratoOctaves + RampRows.Count,
    BendOctaves = GlideOctaves + RampRows.Count,
    EnvelopeOctaves = BendOctaves + RampRows.Count,

    /// <summary>A model's rows begin here, with its ramps first.</summary>
    FirstOfModel = EnvelopeOctaves + RampRows.Count,
}
