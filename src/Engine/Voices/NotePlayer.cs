using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The player holds the defaults, and starts, changes, retunes and releases notes for whoever asks.</summary>
[AudioThread]
internal sealed class NotePlayer(VoiceContext context, VoicePool pool, AdaptiveSettings adaptiveSettings)
{
    private readonly NoteSettings defaults = context.Parameters.NewDefaults();
    private readonly NoteSettings startingSettings = new(context.Parameters);
    private readonly AdaptiveIntonation adaptive = new(adaptiveSettings);
    private bool tuningChanged;
    private UInt128 retunedKeys;
    private bool adaptationChanged;

    public EarlyReleases EarlyReleases { get; } = new();

    /// <summary>Starts a note that is on no key, unless its release has overtaken it.</summary>
    public void Play(NoteSettings own, long arrival)
    {
        var id = (long)own[CommonParameters.Id];
        if (id != 0 && EarlyReleases.TryTake(id, arrival))
            Drop(own);
        else
            Start(own, key: default, NoteExpression.None);
    }

    /// <summary>Tells whoever waits for a note that it will never sound.</summary>
    public void Drop(NoteSettings own)
    {
        if (!own.Has(CommonParameters.Id))
            return;
        var ended = new NoteEvent(NoteEventKind.Ended, context.Clock.Now, Slot: -1, (long)own[CommonParameters.Id]);
        context.Listener?.Notice(ended);
    }

    public void Start(NoteSettings own, in KeyState key, in NoteExpression expression)
    {
        var settings = startingSettings;
        settings.CopyFrom(defaults);
        settings.Merge(own);
        settings[CommonParameters.Unison] = Math.Min(settings[CommonParameters.Unison], pool.Limit);
        var seconds = settings[CommonParameters.Dur];
        var awaitsRelease = key.IsOnKeyboard
            ? !own.Has(CommonParameters.Dur) || seconds == 0
            : seconds == 0 && settings[CommonParameters.Id] != 0;
        pool.Start(new NoteStart
        {
            Settings = settings,
            OwnSettings = own,
            HeldFrames = awaitsRelease ? NoteStart.UntilReleased : context.Clock.FramesIn(seconds),
            Key = key,
            Expression = expression,
        });
    }

    public void SetDefaults(NoteSettings changes)
    {
        defaults.Merge(changes);
        foreach (var voice in pool.Sounding)
            voice.Change(changes, asOwn: false);
        pool.ChordChanged |= MovesPitch(changes);
    }

    public void SetNote(long id, NoteSettings changes)
    {
        foreach (var voice in pool.Sounding)
        {
            if (voice.NoteId == id)
                voice.Change(changes, asOwn: true);
        }
        pool.ChordChanged |= MovesPitch(changes);
    }

    public void Release(long id, double? seconds, long arrival)
    {
        var wasHeld = false;
        foreach (var voice in pool.Sounding)
        {
            if (voice.NoteId != id)
                continue;
            wasHeld |= voice.Phase == VoicePhase.Held;
            pool.Release(voice, seconds);
        }
        if (!wasHeld)
            EarlyReleases.Remember(id, arrival);
    }

    public void MoveToKey(Voice voice, int key, double? glideSeconds)
    {
        voice.MoveToKey(key, glideSeconds);
        pool.ChordChanged = true;
    }

    public void Retune(PitchMap map, bool forgetsRetunedKeys)
    {
        context.Pitches.Adopt(map);
        if (forgetsRetunedKeys)
            context.Pitches.ForgetRetunedKeys();
        tuningChanged = true;
    }

    public void RetuneKey(KeyRetuning retuning)
    {
        context.Pitches.RetuneKey(retuning);
        if (retuning.MovesSoundingNotes)
            retunedKeys |= UInt128.One << retuning.Key;
    }

    public void SetAdaptive(AdaptiveSettings settings)
    {
        adaptive.Settings = settings;
        RequestAdaptation();
    }

    /// <summary>Has the held chord tuned again, after a change that may have moved its notes.</summary>
    public void RequestAdaptation() => adaptationChanged = true;

    /// <summary>Does the retuning that this frame's commands have asked for: once, however many there were.</summary>
    public void ApplyRetuning()
    {
        if (tuningChanged || retunedKeys != 0)
        {
            foreach (var voice in pool.Sounding)
            {
                if (IsOnRetunedKey(voice) || (tuningChanged && voice.FollowsTuning))
                    voice.FollowTuning();
            }
            tuningChanged = false;
            retunedKeys = 0;
            pool.ChordChanged = true;
        }
        if (adaptationChanged || (pool.ChordChanged && adaptive.Settings.Amount > 0))
            adaptive.Retune(pool.Held);
        adaptationChanged = false;
        pool.ChordChanged = false;
    }

    private static bool MovesPitch(NoteSettings changes) =>
        changes.HasPitch || changes.Has(CommonParameters.Octave) || changes.Has(CommonParameters.Detune);

    private bool IsOnRetunedKey(Voice voice) =>
        voice.Settings.Has(CommonParameters.Key) && (retunedKeys >> (int)voice.Settings[CommonParameters.Key] & 1) != 0;
}
