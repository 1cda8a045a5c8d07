using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;
using static LiveScales.Engine.Models.Formant.FormantParameters;
using static LiveScales.Engine.Models.Loop.LoopParameters;
using static LiveScales.Engine.Parameters.CommonParameters;

namespace LiveScales.Engine.Voices;

/// <summary>
/// One singer of one note. It does no work a sample: it sets ramps in its lane, and sleeps until the next is due.
/// This part turns settings into ramps; the others hold its pitch, its envelopes and its buffer.
/// </summary>
[AudioThread]
internal sealed partial class Voice
{
    /// <summary>Quick enough to follow a hand, and slow enough to hide a controller's steps.</summary>
    private const double SmoothingSeconds = 0.02;

    public KeyState Key;

    private readonly Stage stage;
    private readonly int slot;
    private readonly NoteSettings settings = NoteParameters.NewSettings();
    private readonly ParameterSet own = new(VoiceModels.Parameters);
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

    public UnisonMember UnisonMember { get; private set; }

    public NoteSettings Settings => settings;

    public long NoteId => (long)settings[Id];

    public Lane Lane => stage.Lanes[LaneIndex];

    /// <summary>Nothing of it has been heard yet, so it can take any change at once.</summary>
    public bool IsUnheard => startedAt == stage.Now;

    public float Loudness => Lane.Loudness;

    private MidiRouting Routing => (MidiRouting)settings[MidiOut];

    public void Start(in Note note, UnisonMember singer, long seed)
    {
        settings.CopyFrom(note.Settings);
        own.Clear();
        note.Own.AddCoveredTo(own);
        Key = note.Key;
        touch = note.Touch;
        UnisonMember = singer;
        startedAt = stage.Now;
        kind = (VoiceKind)settings[CommonParameters.Voice];
        BeginEnvelopes(note.HeldFrames);
        BeginPitch();
        RestartWaveform();
        var lane = Lane;
        lane.Bits(Row.Noise) = (int)(UnisonMember.Chance(seed, singer.Index, 3) * int.MaxValue);
        lane.Bits(Row.VibratoPhase) = singer.Leads
            ? 0
            : unchecked((int)(long)(UnisonMember.Chance(seed, singer.Index, 4) * uint.MaxValue));
        SendLevels();
        SendColour();
        SendVowel(0);
        Tell(NoteEventKind.Started);
    }

    /// <param name="changes">The new values.</param>
    /// <param name="asOwn">They are meant for this note; else they are defaults, which give way to its own.</param>
    public void Change(NoteSettings changes, bool asOwn)
    {
        var changed = stage.Changed;
        changed.Clear();
        foreach (var parameter in changes.Given)
        {
            if (parameter.Scope != ParameterScope.WhileSounding || (!asOwn && own.Has(parameter))
                || settings.Has(parameter, changes[parameter]))
                continue;
            settings[parameter] = changes[parameter];
            changed.Add(parameter);
        }
        if (asOwn)
            changes.AddCoveredTo(own);
        if (changed.Has(Freq) || changed.Has(CommonParameters.Key) || changed.Has(Degree) || changed.Has(Octave)
            || changed.Has(Detune))
            Slide(settings[Portamento]);
        if (changed.Has(Vowel) || changed.Has(VowelShift) || changed.Has(RegisterShift))
            RefreshVowel();
        if (changed.Has(Vibrato) || changed.Has(VibratoRate) || changed.Has(Breath) || changed.Has(Reverb)
            || changed.Has(Delay))
            SendColour();
        if (changed.Has(Level))
            RefreshEnvelopes();
        if (changed.Has(LoopGate) || changed.Has(StartLoop) || changed.Has(EndLoop) || changed.Has(Interpolation)
            || changed.Has(Crossfade))
            loop.Follow(settings, Phase == VoicePhase.Held);
        if (changed.Has(CommonParameters.Voice) || (kind == VoiceKind.Loop && changed.Has(LoopParameters.Buffer)))
            BeginSwitch();
        else if (changed.Has(Amp) || changed.Has(Velocity) || changed.Has(Pan))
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
        if (!UnisonMember.Leads)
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
        var (right, left) = double.SinCosPi((Math.Clamp(settings[Pan] + touch.Pan + UnisonMember.Pan, -1, 1) + 1) / 4);
        var frames = Smoothing(SmoothingSeconds);
        Lane.RampTo(Row.LeftLevel, gain * left, stage.Now, frames);
        Lane.RampTo(Row.RightLevel, gain * right, stage.Now, frames);
    }

    private void SendColour()
    {
        var lane = Lane;
        var frames = Smoothing(SmoothingSeconds);
        lane.SetVibratoRate(settings[VibratoRate] * (1 + UnisonMember.VibratoRateChange) / stage.SampleRate, stage.Now);
        lane.RampTo(Row.VibratoOctaves, (settings[Vibrato] + UnisonMember.VibratoCents) / 1200, stage.Now, frames);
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
    public NoteSettings Own;

    public long HeldFrames;
    public KeyState Key;
    public Touch Touch;
}
