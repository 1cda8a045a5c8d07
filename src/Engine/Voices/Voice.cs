using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;
using static LiveScales.Engine.Parameters.CommonParameters;

namespace LiveScales.Engine.Voices;

/// <summary>
/// A voice is one singer of one note. It does no work for each sample: it turns the common parameters into ramps in
/// its lane, leaves the rest to its model, and sleeps until its next update is due.
/// </summary>
[AudioThread]
internal sealed class Voice : ModelVoice
{
    /// <summary>A voice that is stolen or stopped fades in this time.</summary>
    public const double FadeSeconds = 0.01;

    /// <summary>A voice that has begun early waits this long for a note that is late.</summary>
    private const double PatienceSeconds = 0.02;

    private const long Never = long.MaxValue;

    /// <summary>The keyboard keeps the note's key here.</summary>
    public KeyState Key;

    private readonly VoiceContext context;
    private readonly VoicePitch pitch;
    private readonly VoiceEnvelopes envelopes;

    /// <summary>The note has given these parameters itself, so changes to the defaults pass them by.</summary>
    private readonly ParameterSet ownParameters;

    private ModelLanes lanes;
    private long releaseFrame;
    private long restartFrame;

    /// <summary>The note has been released, but keeps its level for as long as it outlasts that.</summary>
    private bool isFallPutOff;

    public Voice(VoiceContext context, PlayingPart firstPart, int slot)
        : base(context.Clock, context.Parameters, slot)
    {
        this.context = context;
        pitch = new VoicePitch(this);
        Part = firstPart;
        envelopes = new VoiceEnvelopes(this);
        ownParameters = new ParameterSet(context.Parameters);
        lanes = context.Renderer.Silent;
        Reports = new VoiceReports(this, context);
        ListNode = new LinkedListNode<Voice>(this);
        ChoirNode = new LinkedListNode<Voice>(this);
    }

    public VoiceReports Reports { get; }

    /// <summary>The node links the voice into the pool's list for its phase.</summary>
    public LinkedListNode<Voice> ListNode { get; }

    /// <summary>The node links the voice to the other singers of its <see cref="Choir"/>.</summary>
    public LinkedListNode<Voice> ChoirNode { get; }

    /// <summary>This choir keeps the voice's note as loud as one singer. It is null if none is needed.</summary>
    public Choir? Choir { get; set; }

    /// <summary>The voice has this place in <see cref="VoicePool.Sounding"/>.</summary>
    public int SoundingIndex { get; set; }

    public PlayingPart Part { get; private set; }

    public long NoteId { get; private set; }

    /// <summary>The note was played at this frame, or is expected at it.</summary>
    public long NoteFrame { get; private set; }

    /// <summary>The note will be released by this frame, as far as is known.</summary>
    public long ExpectedReleaseFrame { get; set; }

    public UnisonMember UnisonMember { get; private set; }

    public NoteExpression Expression { get; private set; }

    /// <summary>This model is playing the voice. After a change of <c>voice</c> it lags by the dip.</summary>
    public VoiceModel Model => lanes.Model;

    public override double VowelOffset => Expression.VowelShift + envelopes.VowelOffset;

    public override double PlayedEffort => Expression.EffortOf(Settings[Velocity] / 127);

    public override double HeldSeconds => releaseFrame >= NoteStart.UntilReleased
        ? double.PositiveInfinity
        : (double)(releaseFrame - BeatFrame) / Clock.SampleRate;

    /// <summary>The tuning puts the note at this pitch, before any bend or adaptation.</summary>
    public double WrittenPitch => pitch.Written;

    /// <summary>The note has this frequency or is gliding to it. It is 0 if the tuning gives it none.</summary>
    public double Hz => pitch.Hz;

    public bool FollowsTuning => !Settings.Has(Freq);

    /// <summary>Says that the note will sound for ever unless something releases it.</summary>
    public bool AwaitsRelease => Phase == VoicePhase.Held && releaseFrame >= NoteStart.UntilReleased;

    public bool IsFinite => float.IsFinite(Lane.Loudness) && Model.IsFinite(this);

    private bool OutlastsRelease => pitch.Exists && Model.OutlastsRelease(this);

    private MidiRouting Routing => (MidiRouting)Settings[MidiOut];

    private ModelLanes WantedLanes =>
        Routing == MidiRouting.MidiOnly ? context.Renderer.Silent : context.ModelOf(Settings);

    /// <summary>Says whether the note has given a parameter itself.</summary>
    public bool HasOwn(NoteParameter parameter) => ownParameters.Has(parameter);

    /// <summary>Takes a lane and starts a note in it. The seed is the same for every member of a unison.</summary>
    public void Start(in NoteStart note, in UnisonMember member, long seed)
    {
        JoinPart(note.Part);
        TakeNote(note);
        RecentChanges.Clear();
        ExpectedReleaseFrame = releaseFrame;
        Expression = note.Expression;
        UnisonMember = member;
        Channel = member.Channel;
        NoiseSeed = member.NoiseSeed(seed);
        StartFrame = Now;
        restartFrame = Never;
        isFallPutOff = false;

        lanes = WantedLanes;
        lanes.Add(this);
        BeatFrame = NoteFrame + Clock.FramesIn(member.LateSeconds);
        OnsetFrame = BeatFrame - note.LeadFrames;
        envelopes.Start(context.Envelopes);
        pitch.Start();
        Lane.Bits(Row.VibratoPhase) = member.VibratoPhase(seed);
        Lane.RampTo(Row.ChoirGain, 1, Now, frames: 0);
        SendVibratoRate();
        SendVibratoDepth(frames: 0);
        FollowMix();
        StartModel();
        RequestUpdate(Now);
        Reports.Start();
    }

    /// <summary>Becomes the note that the voice began early for, and sounds on without a break.</summary>
    public void Continue(in NoteStart note)
    {
        TakeNote(note);
        ExpectedReleaseFrame = Math.Min(ExpectedReleaseFrame, releaseFrame);
        SetExpression(note.Expression);
        pitch.Slide(Smoothing.UsualSeconds);
        FollowMix();
        RequestUpdate(Now);
        Reports.Start();
    }

    /// <summary>Gives the lane back, at once.</summary>
    public void Stop()
    {
        lanes.Remove(LaneIndex);
        Part.RemoveVoice();
    }

    /// <summary>Counts the voice to another part, and leaves its sound as it is.</summary>
    public void MoveToPart(PlayingPart other)
    {
        Part.RemoveVoice();
        JoinPart(other);
    }

    /// <summary>Moves to the level, pan and sends that the part's strip of the mixer now gives.</summary>
    public void FollowMix()
    {
        SendLevels(SmoothingFrames(Smoothing.UsualSeconds));
        SendEffectLevels();
    }

    /// <param name="changes">The new values.</param>
    /// <param name="asOwn">Whether they are meant for this note. If not, they give way to its own values.</param>
    public void Change(NoteSettings changes, bool asOwn)
    {
        var changed = context.ChangedParameters;
        changed.Clear();
        foreach (var parameter in changes.Given)
        {
            var applies = parameter.Scope == ParameterScope.WhileSounding && (asOwn || !ownParameters.Has(parameter));
            if (!applies || Settings.Has(parameter, changes[parameter]))
                continue;
            if (parameter.Model is not null && OutlastsDip(parameter))
                RecentChanges.Add(parameter, Settings[parameter], Now);
            Settings[parameter] = changes[parameter];
            changed.Add(parameter);
        }
        if (asOwn)
            changes.AddCoveredTo(ownParameters);

        // Nothing is followed until every value is in place, so a glide takes the time that came with it.
        foreach (var parameter in changed)
        {
            if (parameter.Model is null)
                FollowCommonParameter(parameter);
            Model.Change(this, parameter);
        }
    }

    public void SetExpression(in NoteExpression next)
    {
        var before = Expression;
        Expression = next;
        if (next.Gain != before.Gain || next.Pan != before.Pan || next.Pressure != before.Pressure)
            SendLevels(SmoothingFrames(Smoothing.UsualSeconds));
        if (next.VowelShift != before.VowelShift)
            Model.FollowVowelOffset(this, SmoothingFrames(Smoothing.UsualSeconds));
        if (next.Pressure != before.Pressure || next.Easing != before.Easing)
            Model.FollowEffort(this, SmoothingFrames(Smoothing.UsualSeconds));
        if (next.Periods != before.Periods)
            pitch.FollowTuning();
        else if (next.Bend.DiffersFrom(before.Bend))
            pitch.FollowBend();
    }

    public void FollowTuning() => pitch.FollowTuning();

    /// <summary>Sets how many octaves adaptive intonation moves the note from its written pitch.</summary>
    public void Adapt(double octaves) => pitch.Adapt(octaves);

    /// <summary>Goes on to another key, legato, in so many seconds or else by the note's own portamento.</summary>
    public void MoveToKey(int key, double? glideSeconds)
    {
        Key.Address = Key.Address with { Key = key };
        Settings[CommonParameters.Key] = key;
        pitch.Slide(glideSeconds ?? Settings.SmoothingSecondsOf(CommonParameters.Key));
    }

    /// <summary>Moves, in so many seconds, to where an edit of <c>level</c> or of an envelope has put it.</summary>
    public void FollowEnvelopeEdit(double seconds)
    {
        envelopes.FollowEdit(seconds);
        RequestUpdate(Now);
    }

    /// <summary>Releases the note, in so many seconds or else by its own release.</summary>
    public void Release(double? seconds = null)
    {
        if (Phase == VoicePhase.Early)
        {
            Phase = VoicePhase.Releasing;
            seconds = FadeSeconds;
        }
        if (Phase == VoicePhase.Held || (Phase == VoicePhase.Releasing && seconds is not null))
        {
            StartRelease(Now, envelopes.PresentLevel, seconds);
            RequestUpdate(Now);
        }
    }

    /// <summary>
    /// Holds a releasing note again, for its <c>dur</c> or until it is released. Its envelopes start again from where
    /// they are and its wave runs on, so there is no click.
    /// </summary>
    public void Retrigger()
    {
        if (Phase != VoicePhase.Releasing)
            return;
        Phase = VoicePhase.Held;
        releaseFrame = Now + (Settings[Dur] == 0 ? NoteStart.UntilReleased : Clock.FramesIn(Settings[Dur]));
        ExpectedReleaseFrame = releaseFrame;
        OnsetFrame = Now;
        BeatFrame = Now;
        isFallPutOff = false;
        envelopes.Retrigger();
        Model.Retrigger(this);
        RequestUpdate(Now);
        Reports.Notify(NoteEventKind.Started);
    }

    /// <summary>Ends the note as quickly as it can without a click.</summary>
    public void Fade()
    {
        if (Phase >= VoicePhase.Fading)
            return;
        Release(FadeSeconds);
        Phase = VoicePhase.Fading;
    }

    public override void RestartModel(long dipFrames)
    {
        restartFrame = Now + dipFrames;
        SendLevels(dipFrames);
        RequestUpdate(Now);
    }

    /// <summary>Does whatever has fallen due, and sets the next straight piece of each envelope.</summary>
    public void Update()
    {
        Lane.LevelFinishedRamps(Now);
        envelopes.EndPiece();
        if (restartFrame <= Now)
            MoveToWantedModel();
        var modelUpdateAt = Model.Update(this);
        var patienceEnd = Phase == VoicePhase.Early ? NoteFrame + Clock.FramesIn(PatienceSeconds) : Never;
        if (Model.HasEnded(this) || patienceEnd < Tick.End(Now))
            Fade();
        if (isFallPutOff && !OutlastsRelease)
            StartRelease(Now, envelopes.PresentLevel, seconds: null);
        if (envelopes.IsOver && envelopes.PresentLevel == 0)
        {
            Phase = VoicePhase.Over;
            return;
        }
        if (envelopes.IsOver)
            Fade();

        var isHeld = Phase == VoicePhase.Held;
        var latest = Math.Min(Math.Min(restartFrame, modelUpdateAt), isHeld ? releaseFrame : patienceEnd);
        var end = envelopes.NextPieceEnd(latest);
        if (isHeld && releaseFrame < end)
            StartRelease(releaseFrame, envelopes.LevelAt(releaseFrame), seconds: null);
        var vowelOffsetBefore = envelopes.VowelOffset;
        envelopes.SendPiece(end);
        if (envelopes.VowelOffset != vowelOffsetBefore)
            Model.FollowVowelOffset(this, end - Now);
        UpdateAt = end;
    }

    /// <summary>Ramps the lane's left and right levels to what the settings and the expression now ask.</summary>
    public void SendLevels(long frames)
    {
        var played = Expression.GainOf(Settings[Velocity] / 127, Settings[PressureSwell]);
        // Singers who differ add up by their power, and those who do not by their amplitude.
        var singers = Settings[Spread] == 0 ? Settings[Unison] : Math.Sqrt(Settings[Unison]);
        var gain = Tiny.Flush(Settings[Amp] * played * Part.Gain / singers);
        if (!pitch.Exists || restartFrame != Never)
            gain = 0;
        // A dip must reach silence when the model changes, however the level is moved meanwhile, or it would click.
        frames = Math.Clamp(restartFrame - Now, 0, frames);
        var pan = Math.Clamp(Settings[Pan] + Expression.Pan + UnisonMember.Pan, -1, 1);
        var angle = double.SinCosPi((Part.Settings.Mix.PlaceOf(pan) + 1) / 4);
        Lane.RampTo(Row.LeftLevel, gain * angle.CosPi, Now, frames);
        Lane.RampTo(Row.RightLevel, gain * angle.SinPi, Now, frames);
    }

    /// <summary>Says whether a change to a parameter is still under way after a change of model made with it.</summary>
    private bool OutlastsDip(NoteParameter parameter) =>
        SmoothingFrames(parameter) > SmoothingFrames(CommonParameters.Voice);

    private void FollowCommonParameter(NoteParameter parameter)
    {
        if (parameter.IsPitch || parameter == Octave || parameter == Detune || parameter == DetuneHz)
            pitch.Slide(Settings.SmoothingSecondsOf(parameter));
        else if (parameter == Amp || parameter == Velocity || parameter == PressureSwell || parameter == Pan)
            SendLevels(SmoothingFrames(parameter));
        else if (parameter == Level)
            FollowEnvelopeEdit(Settings.SmoothingSecondsOf(parameter));
        else if (parameter == CommonParameters.Voice)
            RestartModel(SmoothingFrames(parameter));
        else if (parameter == Vibrato)
            SendVibratoDepth(SmoothingFrames(parameter));
        else if (parameter == VibratoRate)
            SendVibratoRate();
        else if (parameter == Reverb || parameter == Delay)
            SendEffectLevels();
    }

    private void SendVibratoRate() =>
        Lane.SetVibratoRate(Settings[VibratoRate] * (1 + UnisonMember.VibratoRateChange) / Clock.SampleRate, Now);

    private void SendVibratoDepth(long frames) =>
        Lane.RampTo(Row.VibratoOctaves, (Settings[Vibrato] + UnisonMember.VibratoCents) / 1200, Now, frames);

    private void SendEffectLevels()
    {
        var mix = Part.Settings.Mix;
        Lane.RampTo(Row.ReverbLevel, Tiny.Flush(Settings[Reverb] + mix.Reverb), Now, SmoothingFrames(Reverb));
        Lane.RampTo(Row.DelayLevel, Tiny.Flush(Settings[Delay] + mix.Delay), Now, SmoothingFrames(Delay));
    }

    private void TakeNote(in NoteStart note)
    {
        Settings.CopyFrom(note.Settings);
        ownParameters.Clear();
        note.OwnSettings.AddCoveredTo(ownParameters);
        var isNote = note.ExpectedFrame is null;
        Phase = isNote ? VoicePhase.Held : VoicePhase.Early;
        NoteId = isNote ? (long)Settings[Id] : 0;
        NoteFrame = note.ExpectedFrame ?? Now;
        Key = note.Key;
        Key.IsOnKeyboard &= isNote;
        releaseFrame = NoteFrame + note.HeldFrames;
    }

    private void JoinPart(PlayingPart part)
    {
        Part = part;
        PartBus = part.Bus;
        part.AddVoice(Now);
    }

    private void StartRelease(long frame, double level, double? seconds)
    {
        isFallPutOff = seconds is null && OutlastsRelease;
        if (isFallPutOff)
            envelopes.EndPiece();
        else
            envelopes.ReleaseLevel(frame, level, seconds);

        if (Phase != VoicePhase.Held)
            return;
        envelopes.ReleaseVowelAndPitch(frame);
        Phase = VoicePhase.Releasing;
        Model.Release(this, isCutShort: seconds <= FadeSeconds);
        Reports.Notify(NoteEventKind.Released);
    }

    private void StartModel()
    {
        Lane.Bits(Row.Phase) = 0;
        Model.Start(this);
        Lane.Bits(Row.Phase) = unchecked(Lane.Bits(Row.Phase) + UnisonMember.PhaseOffset);
        Lane.RequestPlan(Now);
    }

    /// <summary>Carries the pitch, envelopes and sends over to a fresh lane, and rises out of the dip there.</summary>
    private void MoveToWantedModel()
    {
        var oldLanes = lanes;
        var oldLane = Lane;
        var oldIndex = LaneIndex;
        lanes = WantedLanes;
        lanes.Add(this);
        Lane.CopySharedRowsFrom(oldLane);
        oldLanes.Remove(oldIndex);

        restartFrame = Never;
        StartModel();
        SendLevels(SmoothingFrames(CommonParameters.Voice));
    }
}
