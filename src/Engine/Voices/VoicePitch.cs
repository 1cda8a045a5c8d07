using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// This is one voice's pitch: the written pitch, plus adaptive intonation, plus the bend. Each is the base-2 logarithm
/// of a frequency in Hz, or a difference of two.
/// </summary>
[AudioThread]
internal sealed class VoicePitch(Voice voice)
{
    private const double BendSmoothingSeconds = 0.01;

    /// <summary>The lowest pitch is 1 Hz. Anything lower is an offset rather than a sound.</summary>
    private const double Lowest = 0;

    private HeldKeyPitch heldKey;
    private double adaptation;
    private double sent;
    private long portamentoEnd;

    /// <summary>The tuning puts the note here, or at NaN if nowhere. It is kept until the note is retuned.</summary>
    public double Written { get; private set; }

    /// <summary>A note that loses its pitch fades out where it was, and is still there when it gets one back.</summary>
    public bool Exists { get; private set; }

    /// <summary>The note has this frequency or is gliding to it. It is 0 while the note has no pitch.</summary>
    public double Hz => Exists ? double.Exp2(sent) : 0;

    /// <summary>This is negative once a portamento is over. Retuning shares its ramp, and must not hurry it.</summary>
    private double PortamentoSecondsLeft => (double)(portamentoEnd - voice.Now) / voice.Clock.SampleRate;

    private double GlideSeconds => voice.Part.Settings.GlideSeconds;

    public void Start()
    {
        heldKey = default;
        adaptation = 0;
        sent = double.NaN;
        Exists = false;
        portamentoEnd = -1;
        Resolve();
        MoveLane(Row.GlideOctaves, 0);
    }

    /// <summary>Glides to the pitch that the voice's changed settings give.</summary>
    public void Slide(double seconds)
    {
        portamentoEnd = voice.Now + voice.SmoothingFrames(seconds);
        var before = Written;
        Resolve();
        Send(Row.GlideOctaves, seconds);
        if (!voice.IsUnheard && Math.Abs(Written - before) > 0)
            voice.Model.FollowLeap(voice, Written - before, portamentoEnd - voice.Now);
    }

    public void FollowTuning()
    {
        Resolve();
        Send(Row.GlideOctaves, Math.Max(GlideSeconds, PortamentoSecondsLeft));
    }

    public void FollowBend() => Send(Row.BendOctaves, BendSmoothingSeconds);

    /// <summary>Sets how far adaptive intonation moves the note from its written pitch.</summary>
    public void Adapt(double octaves)
    {
        if (octaves == adaptation)
            return;
        adaptation = octaves;
        Send(Row.GlideOctaves, PortamentoSecondsLeft >= 0 ? PortamentoSecondsLeft : GlideSeconds);
    }

    private void Resolve()
    {
        var tuning = voice.Key.Tuning;
        var takesKeyPitches = tuning is not null && voice.Part.PlaysTuningOf(tuning.Slot);
        var source = new KeySource(voice.Key.Address.Channel, tuning, takesKeyPitches);
        Written = voice.Part.Pitches.PitchOf(voice.Settings, source, voice.Expression.Periods, ref heldKey);
    }

    private void Send(Row ramp, double glideSeconds)
    {
        var existed = Exists;
        var hasMoved = MoveLane(ramp, glideSeconds);
        if (Exists != existed)
            voice.SendLevels(voice.SmoothingFrames(Smoothing.UsualSeconds));
        if (hasMoved || Exists != existed)
            voice.Reports.NotifyRetuned();
    }

    /// <returns>Whether the lane was given a new pitch.</returns>
    private bool MoveLane(Row ramp, double glideSeconds)
    {
        var pitch = Written + adaptation + voice.Part.Pitches.BendOctaves(Written, voice.Expression.Bend);
        var existed = Exists;
        Exists = pitch >= Lowest;
        if (!Exists || pitch == sent)
            return false;

        var lane = voice.Lane;
        var cycles = double.Exp2(pitch + voice.UnisonMember.DetuneCents / 1200) / voice.Clock.SampleRate;
        // Leaping out of hearing, or back, would be a click; a short sweep is not.
        if (Math.Max(cycles, lane[Row.TargetCycles]) > BandLimits.FadeFrom)
            glideSeconds = Math.Max(glideSeconds, BendSmoothingSeconds);
        var isSilent = double.IsNaN(sent) || (!existed && lane.Loudness == 0);
        lane.Retune(cycles, ramp, voice.Now, isSilent ? 0 : voice.SmoothingFrames(glideSeconds));
        sent = pitch;
        return true;
    }
}
