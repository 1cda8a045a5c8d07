using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// These are one voice's envelopes of level, vowel and pitch. They reach its lane as straight pieces whose ends lie on
/// the grid of ticks.
/// </summary>
[AudioThread]
internal sealed class VoiceEnvelopes(ModelVoice voice)
{
    private const double NaturalCurve = -4;

    /// <summary>A shorter fall is straight, since the steep start of a curve would be heard as a click.</summary>
    private const double ShortestCurveSeconds = 0.05;

    /// <summary>A moving vowel is aimed afresh this often, so that it passes through each vowel on its way.</summary>
    private const double VowelPieceSeconds = 0.02;

    /// <summary>Even a voice at rest is updated this often, so that the 32-bit ends of its ramps never wrap.</summary>
    private const long LongestPieceFrames = 1 << 24;

    private readonly Envelope attackAndDecay = new(capacity: 3)
    {
        Layout = new EnvelopeLayout(Nodes: 3, ReleaseNode: 2, LoopNode: Envelope.NoNode),
    };

    private EnvelopeRunner level;
    private EnvelopeRunner vowel;
    private EnvelopeRunner pitch;

    /// <summary>Sending a piece advances the runners to its end. These are they as it began.</summary>
    private (EnvelopeRunner Level, EnvelopeRunner Vowel, EnvelopeRunner Pitch) atPieceStart;

    private long pieceEnd;

    /// <summary>The vowel envelope has this value at the end of the present piece.</summary>
    public double VowelOffset { get; private set; }

    /// <summary>Says that the level has passed its last node.</summary>
    public bool IsOver => level.IsOver;

    /// <summary>This is the level that the lane has reached.</summary>
    public float PresentLevel => voice.Lane.RampAt(Row.Envelope, voice.Now);

    /// <summary>Starts the envelopes that the voice's settings choose from the named ones.</summary>
    public void Start(Envelope?[] named)
    {
        var settings = voice.Settings;
        var sampleRate = voice.Clock.SampleRate;
        pieceEnd = voice.Now;
        ShapeAttackAndDecay();
        level.Start(named[(int)settings[CommonParameters.LevelEnv]] ?? attackAndDecay, voice.OnsetFrame, sampleRate);
        vowel.Start(named[(int)settings[CommonParameters.VowelEnv]], voice.BeatFrame, sampleRate);
        pitch.Start(named[(int)settings[CommonParameters.PitchEnv]], voice.BeatFrame, sampleRate);
        VowelOffset = vowel.LevelAt(voice.Now);
        voice.Lane.RampTo(Row.EnvelopeOctaves, pitch.LevelAt(voice.Now) / 1200, voice.Now, 0);
    }

    /// <summary>
    /// Ends the present piece now. If that is early, the runners go back before any corner at its end, or the sound
    /// would jump to that corner.
    /// </summary>
    public void EndPiece()
    {
        if (pieceEnd > Tick.End(voice.Now))
        {
            level = atPieceStart.Level;
            vowel = atPieceStart.Vowel;
            pitch = atPieceStart.Pitch;
        }
        pieceEnd = voice.Now;
    }

    /// <summary>Moves to where an edit of <c>level</c> or of a named envelope has put the held note.</summary>
    public void FollowEdit(double seconds)
    {
        EndPiece();
        ShapeAttackAndDecay();
        level.FollowEdit(voice.Now, PresentLevel, seconds);
        vowel.FollowEdit(voice.Now, VowelOffset, seconds);
        pitch.FollowEdit(voice.Now, PitchCentsAt(voice.Now), seconds);
    }

    /// <summary>Starts each envelope again, from the value that it has now.</summary>
    public void Retrigger()
    {
        EndPiece();
        ShapeAttackAndDecay();
        level.Retrigger(voice.Now, PresentLevel);
        vowel.Retrigger(voice.Now, VowelOffset);
        pitch.Retrigger(voice.Now, PitchCentsAt(voice.Now));
    }

    /// <summary>Advances the level to a frame within the coming piece, and gives it.</summary>
    public double LevelAt(long frame) => level.LevelAt(frame);

    /// <summary>Lets the level fall from a value, in so many seconds or else by the note's own release.</summary>
    public void ReleaseLevel(long frame, double from, double? seconds)
    {
        EndPiece();
        if (seconds is null && level.TryRelease(frame, from))
            return;
        level.FinishWith(FallTo(0, seconds ?? voice.Settings[CommonParameters.Release]), frame, from);
    }

    public void ReleaseVowelAndPitch(long frame)
    {
        vowel.TryRelease(frame, VowelOffset);
        pitch.TryRelease(frame, PitchCentsAt(frame));
    }

    /// <summary>
    /// Gives the end of the next piece: the last grid line before the next corner, or before a frame at which the
    /// voice has something else to do. A corner within this tick is cut.
    /// </summary>
    public long NextPieceEnd(long latest)
    {
        var now = voice.Now;
        level.AdvanceTo(now);
        vowel.AdvanceTo(now);
        pitch.AdvanceTo(now);
        // An envelope that begins above zero, or has just ended, must not be spread over a long piece.
        if (voice.IsUnheard || level.IsOver)
            return Tick.End(now);

        double corner = Math.Min(latest, now + LongestPieceFrames);
        corner = Math.Min(corner, level.StraightUntil(now));
        corner = Math.Min(corner, vowel.StraightUntil(now));
        corner = Math.Min(corner, pitch.StraightUntil(now));
        if (vowel.IsMoving)
            corner = Math.Min(corner, now + voice.Clock.FramesIn(VowelPieceSeconds));
        return Math.Max(Tick.Start((long)corner), Tick.End(now));
    }

    /// <summary>Sets the lane's ramps of level and pitch, and <see cref="VowelOffset"/>, for a piece.</summary>
    public void SendPiece(long end)
    {
        var now = voice.Now;
        atPieceStart.Level = level;
        atPieceStart.Vowel = vowel;
        atPieceStart.Pitch = pitch;
        pieceEnd = end;
        voice.Lane.RampTo(Row.Envelope, Tiny.Flush(level.LevelAt(end)), now, end - now);
        if (pitch.HasEnvelope)
            voice.Lane.RampTo(Row.EnvelopeOctaves, Tiny.Flush(pitch.LevelAt(end)) / 1200, now, end - now);
        if (vowel.HasEnvelope)
            VowelOffset = vowel.LevelAt(end);
    }

    private static Breakpoint FallTo(double target, double seconds) =>
        new(target, Math.Max(seconds, Smoothing.ClickFreeSeconds), seconds < ShortestCurveSeconds ? 0 : NaturalCurve);

    private float PitchCentsAt(long frame) => 1200 * voice.Lane.RampAt(Row.EnvelopeOctaves, frame);

    private void ShapeAttackAndDecay()
    {
        var settings = voice.Settings;
        attackAndDecay.Nodes[1] = new Breakpoint(1, settings[CommonParameters.Attack]);
        attackAndDecay.Nodes[2] = FallTo(settings[CommonParameters.Level], settings[CommonParameters.Decay]);
    }
}
