using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>Starts, changes, retunes and releases notes, whoever asks.</summary>
[AudioThread]
internal sealed class Player(Stage stage, VoicePool pool, int voiceLimit)
{
    private readonly NoteSettings defaults = NoteParameters.NewDefaults();
    private readonly NoteSettings settings = NoteParameters.NewSettings();
    private bool tuningChanged;
    private UInt128 retunedKeys;
    private bool adaptationChanged;

    public EarlyReleases EarlyReleases { get; } = new();

    public AdaptiveIntonation Adaptive { get; } = new();

    public void Play(NoteSettings own, long arrival)
    {
        var id = own.Has(CommonParameters.Id) ? (long)own[CommonParameters.Id] : 0;
        if (id != 0 && EarlyReleases.Cancels(id, arrival))
            Drop(own);
        else
            Start(own, default, Touch.None);
    }

    /// <summary>Tells whoever waits for a note that it will never sound.</summary>
    public void Drop(NoteSettings own)
    {
        if (own.Has(CommonParameters.Id))
            stage.Listener?.Notice(new(NoteEventKind.Ended, stage.Now, -1, (long)own[CommonParameters.Id]));
    }

    public void Start(NoteSettings own, in KeyState key, in Touch touch)
    {
        var note = new Note { Settings = settings, Own = own, Key = key, Touch = touch };
        settings.CopyFrom(defaults);
        settings.Merge(own);
        settings[CommonParameters.Unison] = Math.Min(settings[CommonParameters.Unison], voiceLimit);
        var seconds = settings[CommonParameters.Dur];
        var waits = key.IsOnKeyboard
            ? !own.Has(CommonParameters.Dur) || seconds == 0
            : seconds == 0 && settings[CommonParameters.Id] != 0;
        note.HeldFrames = waits ? Note.UntilReleased : stage.FramesIn(seconds);
        pool.Start(note);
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
        var found = false;
        foreach (var voice in pool.Sounding)
        {
            if (voice.NoteId != id)
                continue;
            found |= voice.Phase == VoicePhase.Held;
            pool.Release(voice, seconds);
        }
        if (!found)
            EarlyReleases.Remember(id, arrival);
    }

    public void MoveToKey(Voice voice, int key, double? glideSeconds)
    {
        voice.MoveToKey(key, glideSeconds);
        pool.ChordChanged = true;
    }

    public void FollowTuning() => tuningChanged = true;

    public void FollowKey(int key) => retunedKeys |= UInt128.One << key;

    public void FollowAdaptation() => adaptationChanged = true;

    /// <summary>Does the retuning that this frame's commands have asked for: once, however many there were.</summary>
    public void CatchUp()
    {
        if (tuningChanged || retunedKeys != 0)
        {
            foreach (var voice in pool.Sounding)
            {
                var isOnRetunedKey = voice.Settings.Has(CommonParameters.Key)
                    && (retunedKeys >> (int)voice.Settings[CommonParameters.Key] & 1) != 0;
                if (isOnRetunedKey || (tuningChanged && voice.FollowsTuning))
                    voice.FollowTuning();
            }
            tuningChanged = false;
            retunedKeys = 0;
            pool.ChordChanged = true;
        }
        if (adaptationChanged || (pool.ChordChanged && Adaptive.Amount > 0))
            Adaptive.Retune(pool.Held);
        adaptationChanged = false;
        pool.ChordChanged = false;
    }

    private static bool MovesPitch(NoteSettings changes) =>
        changes.HasPitch || changes.Has(CommonParameters.Octave)
            || changes.Has(CommonParameters.Detune);
}
