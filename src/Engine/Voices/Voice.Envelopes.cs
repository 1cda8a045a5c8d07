using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using static LiveScales.Engine.Models.Formant.FormantParameters;
using static LiveScales.Engine.Models.Loop.LoopParameters;
using static LiveScales.Engine.Parameters.CommonParameters;

namespace LiveScales.Engine.Voices;

internal enum VoicePhase
{
    Held,
    Releasing,

    /// <summary>Stolen or stopped: on a short fade that nothing can lengthen.</summary>
    Fading,
    Over,
}

// The envelopes reach the kernel as straight pieces whose ends lie on the tick grid.
internal sealed partial class Voice
{
    public const double FadeSeconds = 0.01;

    private const double ShortestFadeSeconds = 0.005;
    private const double NaturalCurve = -4;

    /// <summary>A shorter fall is straight, since the steep start of a curve would be heard as a click.</summary>
    private const double ShortestCurveSeconds = 0.05;

    /// <summary>A moving vowel is aimed afresh this often, so that it passes through each vowel on its way.</summary>
    private const double VowelPieceSeconds = 0.02;

    private const long Never = long.MaxValue;
    private const long LongestSleepFrames = 1 << 24;

    private readonly Envelope attackAndDecay = new(capacity: 3) { Layout = new(3, 2, Envelope.NoNode) };
    private EnvelopeRunner level;
    private EnvelopeRunner vowelMotion;
    private EnvelopeRunner pitchMotion;
    private double vowelOffset;
    private long releaseAt;
    private long switchAt;

    public VoicePhase Phase { get; private set; }

    /// <summary>It will sound for ever unless something releases it.</summary>
    public bool AwaitsRelease => Phase == VoicePhase.Held && releaseAt >= Note.UntilReleased;

    /// <summary>The frame at which it next needs <see cref="Tend"/>.</summary>
    public long WakeAt { get; private set; }

    /// <param name="seconds">How long to take; null for the note's own release.</param>
    public void Release(double? seconds = null)
    {
        if (Phase == VoicePhase.Held || (Phase == VoicePhase.Releasing && seconds is not null))
        {
            BeginRelease(stage.Now, Lane.RampAt(Row.Envelope, stage.Now), seconds);
            Wake();
        }
    }

    public void Fade()
    {
        if (Phase >= VoicePhase.Fading)
            return;
        Release(FadeSeconds);
        Phase = VoicePhase.Fading;
    }

    /// <summary>After an edit of <c>level</c> or of a named envelope.</summary>
    public void RefreshEnvelopes()
    {
        ShapeAttackAndDecay();
        level.Revisit(stage.Now, Lane.RampAt(Row.Envelope, stage.Now), SmoothingSeconds);
        vowelMotion.Revisit(stage.Now, vowelOffset, SmoothingSeconds);
        pitchMotion.Revisit(stage.Now, 1200 * Lane.RampAt(Row.EnvelopeOctaves, stage.Now), SmoothingSeconds);
        Wake();
    }

    /// <summary>Sets the next straight piece of each envelope.</summary>
    public void Tend()
    {
        var now = stage.Now;
        var lane = Lane;
        lane.SettleRamps(now);
        if (switchAt <= now)
            FinishSwitch();
        if (loop.IsDone)
            Fade();
        if (level.IsOver && lane.RampAt(Row.Envelope, now) is var last)
        {
            if (last == 0)
            {
                Phase = VoicePhase.Over;
                return;
            }
            Fade();
        }

        var until = PieceEnd(now);
        if (Phase == VoicePhase.Held && releaseAt < until)
            BeginRelease(releaseAt, level.LevelAt(releaseAt), null);
        lane.RampTo(Row.Envelope, Flushed(level.LevelAt(until)), now, until - now);
        if (pitchMotion.IsRunning)
            lane.RampTo(Row.EnvelopeOctaves, Flushed(pitchMotion.LevelAt(until)) / 1200, now, until - now);
        if (vowelMotion.IsRunning && vowelMotion.LevelAt(until) is var offset && offset != vowelOffset)
        {
            vowelOffset = offset;
            SendVowel(until - now);
        }
        WakeAt = until;
    }

    private static double Flushed(double value) => Math.Abs(value) < 1e-9 ? 0 : value;

    private static Breakpoint FallTo(double target, double seconds) =>
        new(target, Math.Max(seconds, ShortestFadeSeconds), seconds < ShortestCurveSeconds ? 0 : NaturalCurve);

    private void Wake() => stage.NextWake = WakeAt = stage.Now;

    private void BeginEnvelopes(long heldFrames)
    {
        var onset = stage.Now + stage.FramesIn(UnisonMember.LateSeconds);
        Phase = VoicePhase.Held;
        switchAt = Never;
        releaseAt = stage.Now + heldFrames;
        ShapeAttackAndDecay();
        level.Begin(stage.Envelopes[(int)settings[LevelEnv]] ?? attackAndDecay, onset, stage.SampleRate);
        vowelMotion.Begin(stage.Envelopes[(int)settings[VowelEnv]], onset, stage.SampleRate);
        pitchMotion.Begin(stage.Envelopes[(int)settings[PitchEnv]], onset, stage.SampleRate);
        vowelOffset = vowelMotion.LevelAt(stage.Now);
        Lane.RampTo(Row.EnvelopeOctaves, pitchMotion.LevelAt(stage.Now) / 1200, stage.Now, 0);
        Wake();
    }

    private void ShapeAttackAndDecay()
    {
        attackAndDecay.Nodes[1] = new(1, settings[Attack]);
        attackAndDecay.Nodes[2] = FallTo(settings[Level], settings[Decay]);
    }

    private void BeginRelease(long frame, double from, double? seconds)
    {
        if (seconds is not null || !level.Release(frame, from))
            level.Finish(FallTo(0, seconds ?? settings[CommonParameters.Release]), frame, from);
        if (Phase != VoicePhase.Held)
            return;
        vowelMotion.Release(frame, vowelOffset);
        pitchMotion.Release(frame, 1200 * Lane.RampAt(Row.EnvelopeOctaves, frame));
        Phase = VoicePhase.Releasing;
        loop.Follow(settings, isHeld: seconds is not null && seconds <= FadeSeconds);
        Tell(NoteEventKind.Released);
    }

    /// <summary>The last grid line before the next corner. A corner within this tick is cut.</summary>
    private long PieceEnd(long now)
    {
        level.LevelAt(now);
        vowelMotion.LevelAt(now);
        pitchMotion.LevelAt(now);
        var corner = Math.Min(now + LongestSleepFrames, level.StraightUntil(now));
        corner = Math.Min(corner, Math.Min(vowelMotion.StraightUntil(now), pitchMotion.StraightUntil(now)));
        corner = Math.Min(corner, Math.Min(switchAt, Phase == VoicePhase.Held ? releaseAt : Never));
        if (vowelMotion.IsMoving)
            corner = Math.Min(corner, now + stage.FramesIn(VowelPieceSeconds));
        // An envelope that begins above zero, or has just ended, must not be spread over a long piece.
        if (IsUnheard || level.IsOver)
            corner = now;
        return Math.Max(Tick.Start((long)corner), Tick.End(now));
    }

    /// <summary>Waveforms cannot be swapped without a click, so the note dips to silence for the change.</summary>
    private void BeginSwitch()
    {
        switchAt = stage.Now + Smoothing(SmoothingSeconds);
        SendLevels();
        Wake();
    }

    private void FinishSwitch()
    {
        switchAt = Never;
        kind = (VoiceKind)settings[CommonParameters.Voice];
        RestartWaveform();
        SendLevels();
    }
}
