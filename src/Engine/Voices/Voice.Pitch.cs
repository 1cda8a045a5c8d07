using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using static LiveScales.Engine.Models.Formant.FormantParameters;
using static LiveScales.Engine.Models.Loop.LoopParameters;
using static LiveScales.Engine.Parameters.CommonParameters;

namespace LiveScales.Engine.Voices;

// A pitch is log2 of a frequency in Hz. It is the written pitch, plus adaptive intonation, plus the bend.
internal sealed partial class Voice
{
    private const double BendSmoothingSeconds = 0.01;

    /// <summary>1 Hz. Lower than this is an offset rather than a sound.</summary>
    private const double LowestPitch = 0;

    private double adaptation;
    private double sentPitch;
    private bool hasPitch;
    private long portamentoEndsAt;

    /// <summary>Where the tuning puts it, or NaN if nowhere. Kept until it is retuned.</summary>
    public double WrittenPitch { get; private set; }

    public bool FollowsTuning => !settings.Has(Freq);

    public double Hz => hasPitch ? double.Exp2(sentPitch) : 0;

    /// <summary>Negative once it is over. It shares its ramp with retuning, which must not hurry it.</summary>
    private double PortamentoSecondsLeft => (double)(portamentoEndsAt - stage.Now) / stage.SampleRate;

    public void FollowTuning() => Retune(Math.Max(stage.Intonation.GlideSeconds, PortamentoSecondsLeft));

    public void Adapt(double octaves)
    {
        if (octaves == adaptation)
            return;
        adaptation = octaves;
        SendPitch(Row.GlideOctaves, PortamentoSecondsLeft >= 0 ? PortamentoSecondsLeft : stage.Intonation.GlideSeconds);
    }

    /// <summary>Legato: the same voice goes on to another key.</summary>
    public void MoveToKey(int key, double? glideSeconds)
    {
        Key.Address = Key.Address with { Key = key };
        settings[CommonParameters.Key] = key;
        Slide(glideSeconds ?? settings[Portamento]);
    }

    private void Slide(double seconds)
    {
        portamentoEndsAt = stage.Now + Smoothing(seconds);
        Retune(seconds);
    }

    private void Retune(double glideSeconds)
    {
        WrittenPitch = stage.Intonation.PitchOf(settings, Key.Address.Channel, touch.Periods);
        SendPitch(Row.GlideOctaves, glideSeconds);
    }

    private void BeginPitch()
    {
        adaptation = 0;
        sentPitch = double.NaN;
        hasPitch = false;
        portamentoEndsAt = -1;
        WrittenPitch = stage.Intonation.PitchOf(settings, Key.Address.Channel, touch.Periods);
        MoveLane(Row.GlideOctaves, 0);
    }

    private void SendPitch(Row ramp, double glideSeconds)
    {
        var hadPitch = hasPitch;
        if (!MoveLane(ramp, glideSeconds))
            return;
        if (hasPitch != hadPitch)
            SendLevels();
        if (Routing != MidiRouting.VoiceOnly && Phase == VoicePhase.Held)
            Tell(NoteEventKind.Retuned);
    }

    /// <summary>A note that loses its pitch fades out where it was, and is still there when it gets one back.</summary>
    /// <returns>Whether anything changed.</returns>
    private bool MoveLane(Row ramp, double glideSeconds)
    {
        var pitch = WrittenPitch + adaptation + stage.Intonation.Bend(WrittenPitch, touch);
        var hadPitch = hasPitch;
        hasPitch = pitch >= LowestPitch;
        if (!hasPitch || pitch == sentPitch)
            return hasPitch != hadPitch;

        var lane = Lane;
        var cycles = double.Exp2(pitch + UnisonMember.DetuneCents / 1200) / stage.SampleRate;
        // Leaping out of hearing, or back, would be a click; a short sweep is not.
        if (Math.Max(cycles, lane[Row.Cycles]) > Band.FadeFrom)
            glideSeconds = Math.Max(glideSeconds, BendSmoothingSeconds);
        var isSilent = double.IsNaN(sentPitch) || (!hadPitch && Loudness == 0);
        lane.Retune(cycles, ramp, stage.Now, isSilent ? 0 : Smoothing(glideSeconds));
        sentPitch = pitch;
        return true;
    }
}
