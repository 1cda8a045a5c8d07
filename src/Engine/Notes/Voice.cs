using LiveScales.Engine.Kernel;
using LiveScales.Engine.Threading;
using static LiveScales.Engine.Notes.NoteParameter;

namespace LiveScales.Engine.Notes;

/// <summary>
/// One singer of one note. It does no work a sample: it sets ramps in its lane, and sleeps until the next is due.
/// This part turns settings into ramps; the others hold its pitch, its envelopes and its buffer.
/// </summary>
[AudioThread]
internal sealed partial class Voice
{
    /// <summary>Quick enough to follow a hand, and slow enough to hide a controller's steps.</summary>
    private const double SmoothingSeconds = 0.02;

    private const ulong LevelParameters = 1UL << (int)Amp | 1UL << (int)Velocity | 1UL << (int)Pan;
    private const ulong VowelParameters = 1UL << (int)Vowel | 1UL << (int)VowelShift | 1UL << (int)RegisterShift;
    private const ulong ColourParameters = 1UL << (int)Vibrato | 1UL << (int)VibratoRate | 1UL << (int)Breath
        | 1UL << (int)Reverb | 1UL << (int)Delay;
    private const ulong PitchParameters = NoteSettings.PitchSources | 1UL << (int)Octave | 1UL << (int)Detune;

    /// <summary>These decide what a note is, so they cannot change once it sounds.</summary>
    private const ulong FixedAtStart = 1UL << (int)Dur | 1UL << (int)Unison | 1UL << (int)Spread | 1UL << (int)Id
        | 1UL << (int)MidiOut | 1UL << (int)LevelEnv | 1UL << (int)VowelEnv | 1UL << (int)PitchEnv;

    public KeyState Key;

    private readonly Stage stage;
    private readonly int slot;
    private NoteSettings settings;
    private ulong own;
    private Touch touch;
    private VoiceKind kind;
    private long startedAt;

    public Voice(Stage stage, int slot)
    {
        this.stage = stage;
        this.slot = slot;
        Node = new(this);
    }

    /// <summary>Its link in whichever of the pool's lists it is on.</summary>
    public LinkedListNode<Voice> Node { get; }

    public int LaneIndex { get; set; }

    public Singer Singer { get; private set; }

    public ref readonly NoteSettings Settings => ref settings;

    public long NoteId => (long)settings[Id];

    public Lane Lane => stage.Lanes[LaneIndex];

    /// <summary>Nothing of it has been heard yet, so it can take any change at once.</summary>
    public bool IsUnheard => startedAt == stage.Now;

    public float Loudness => Lane.Loudness;

    private MidiRouting Routing => (MidiRouting)settings[MidiOut];

    public void Start(in Note note, Singer singer, long seed)
    {
        settings = note.Settings;
        own = note.Own;
        Key = note.Key;
        touch = note.Touch;
        Singer = singer;
        startedAt = stage.Now;
        kind = (VoiceKind)settings[NoteParameter.Voice];
        BeginEnvelopes(note.HeldFrames);
        BeginPitch();
        RestartWaveform();
        var lane = Lane;
        lane.Bits(Row.Noise) = (int)(Singer.Chance(seed, singer.Index, 3) * int.MaxValue);
        lane.Bits(Row.VibratoPhase) = singer.Leads
            ? 0
            : unchecked((int)(long)(Singer.Chance(seed, singer.Index, 4) * uint.MaxValue));
        SendLevels();
        SendColour();
        SendVowel(0);
        Tell(NoteEventKind.Started);
    }

    /// <param name="changes">The new values.</param>
    /// <param name="asOwn">They are meant for this note; else they are defaults, which give way to its own.</param>
    public void Change(in NoteSettings changes, bool asOwn)
    {
        var changed = settings.Merge(changes, except: asOwn ? FixedAtStart : own | FixedAtStart);
        if (asOwn)
            own |= changes.Covered;
        if ((changed & PitchParameters) != 0)
            Slide(settings[Portamento]);
        if ((changed & VowelParameters) != 0)
            RefreshVowel();
        if ((changed & ColourParameters) != 0)
            SendColour();
        if ((changed & NoteSettings.Bit(Level)) != 0)
            RefreshEnvelopes();
        if ((changed & LoopParameters) != 0)
            loop.Follow(settings, Phase == VoicePhase.Held);
        if ((changed & NoteSettings.Bit(NoteParameter.Voice)) != 0
            || (kind == VoiceKind.Loop && (changed & NoteSettings.Bit(NoteParameter.Buffer)) != 0))
            BeginSwitch();
        else if ((changed & LevelParameters) != 0)
            SendLevels();
    }

    public void Feel(in Touch next)
    {
        var before = touch;
        touch = next;
        if (next.Gain != before.Gain || next.Pan != before.Pan)
            SendLevels();
        if (next.VowelShift != before.VowelShift)
            SendVowel(Smoothing(SmoothingSeconds));
        if (next.Periods != before.Periods)
            FollowTuning();
        else if ((next.BendCents, next.ScaleBend, next.ScaleBendDegrees)
            != (before.BendCents, before.ScaleBend, before.ScaleBendDegrees))
            SendPitch(Row.BendOctaves, BendSmoothingSeconds);
    }

    public void RefreshVowel() => SendVowel(Smoothing(Math.Max(settings[VowelGlide], ShortestFadeSeconds)));

    public void Tell(NoteEventKind what)
    {
        if (!Singer.Leads)
            return;
        var note = new NoteEvent(what, stage.Now, slot, NoteId, Hz, (int)settings[Velocity],
            Routing != MidiRouting.VoiceOnly);
        stage.Listener?.Notice(note);
        if (note.ToMidiOut)
            stage.MidiOut?.Notice(note);
    }

    private long Smoothing(double seconds) => IsUnheard ? 0 : stage.FramesIn(seconds);

    private void RestartWaveform()
    {
        BeginLoop();
        Lane.Restart(Routing == MidiRouting.MidiOnly ? null : kind switch
        {
            VoiceKind.Formant => Row.IsFormant,
            VoiceKind.Sine => Row.IsSine,
            VoiceKind.Saw => Row.IsSaw,
            _ => Row.IsLoop,
        }, stage.Now);
    }

    private void SendLevels()
    {
        var velocity = settings[Velocity] / 127;
        // Singers who differ add up by their power, and those who do not by their amplitude.
        var singers = settings[Spread] == 0 ? settings[Unison] : Math.Sqrt(settings[Unison]);
        var gain = settings[Amp] * velocity * velocity * touch.Gain / singers;
        if (!hasPitch || switchAt != Never || gain < 1e-9)
            gain = 0;
        var (right, left) = double.SinCosPi((Math.Clamp(settings[Pan] + touch.Pan + Singer.Pan, -1, 1) + 1) / 4);
        var frames = Smoothing(SmoothingSeconds);
        Lane.RampTo(Row.LeftLevel, gain * left, stage.Now, frames);
        Lane.RampTo(Row.RightLevel, gain * right, stage.Now, frames);
    }

    private void SendColour()
    {
        var lane = Lane;
        var frames = Smoothing(SmoothingSeconds);
        lane.SetVibratoRate(settings[VibratoRate] * (1 + Singer.VibratoRateChange) / stage.SampleRate, stage.Now);
        lane.RampTo(Row.VibratoOctaves, (settings[Vibrato] + Singer.VibratoCents) / 1200, stage.Now, frames);
        lane.RampTo(Row.Breath, Flushed(settings[Breath]), stage.Now, frames);
        lane.RampTo(Row.ReverbLevel, Flushed(settings[Reverb]), stage.Now, frames);
        lane.RampTo(Row.DelayLevel, Flushed(settings[Delay]), stage.Now, frames);
    }

    private void SendVowel(long frames)
    {
        var shift = settings[VowelShift] + touch.VowelShift + vowelOffset;
        Lane.GlideVowel(stage.Vowels.At(settings[Vowel], shift, settings[RegisterShift]), stage.Now, frames);
    }
}

/// <summary>Everything needed to start a note.</summary>
internal struct Note
{
    public const long UntilReleased = long.MaxValue / 2;

    /// <summary>Complete: the defaults, with the note's own values over them.</summary>
    public NoteSettings Settings;

    /// <summary>The parameters that it set itself, which later defaults leave alone.</summary>
    public ulong Own;

    public long HeldFrames;
    public KeyState Key;
    public Touch Touch;
}
