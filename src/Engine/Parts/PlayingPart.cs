using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Parts;

/// <summary>
/// This is a part as its voices know it. When the part is removed, or the song changes, it is retired: its voices play
/// on in the sound, tuning and mix that they had, and another of these takes the slot.
/// </summary>
[AudioThread]
internal sealed class PlayingPart(int bus, ParameterTable parameters)
{
    /// <summary>The settings are a field so that they are read in place, since the struct is large.</summary>
    public PartSettings Settings = new();

    /// <summary>When the parts are rendered apart, this one's voices go to this bus. It never changes.</summary>
    public int Bus => bus;

    public int Slot { get; private set; }

    public bool IsRetired { get; set; }

    /// <summary>The part is muted, or another is soloed.</summary>
    public bool IsSilenced { get; set; }

    /// <summary>The fader puts this gain on every voice.</summary>
    public double Gain => IsSilenced ? 0 : Settings.Mix.Level;

    public NoteSettings Defaults { get; } = new(parameters);

    public PitchResolver Pitches { get; } = new();

    public ChordHistory Chords { get; } = new();

    /// <summary>This many voices are sounding.</summary>
    public int Voices { get; private set; }

    /// <summary>The part has had voices without a break since this frame.</summary>
    public long SoundingSince { get; private set; }

    /// <summary>Each part counts its own notes, so that what is random in it owes nothing to the other parts.</summary>
    public long NextSeed { get; set; }

    /// <summary>The pitch map has changed since the voices last followed it.</summary>
    public bool TuningChanged { get; set; }

    /// <summary>MIDI has retuned these keys since the voices on them last followed it.</summary>
    public UInt128 RetunedKeys { get; set; }

    /// <summary>A held note has begun, moved or been released since the chord was last tuned.</summary>
    public bool ChordChanged { get; set; }

    /// <summary>The chord must be tuned again even if adaptive intonation is off, as it may just have been.</summary>
    public bool AdaptationChanged { get; set; }

    /// <summary>Says whether this is the part of a slot, or follows that part's tuning.</summary>
    public bool PlaysTuningOf(int slot) => Slot == slot || (slot == PartSlots.Main && Settings.FollowsTuning);

    public void AddVoice(long now)
    {
        if (Voices == 0)
            SoundingSince = now;

        Voices++;
    }

    public void RemoveVoice() => Voices--;

    /// <summary>Takes a slot, with the settings, defaults and tuning of another part.</summary>
    public void StartAs(PlayingPart model, int slot, long seed)
    {
        Slot = slot;
        Settings = model.Settings;
        IsRetired = false;
        IsSilenced = model.IsSilenced;
        Defaults.CopyFrom(model.Defaults);
        Pitches.CopyFrom(model.Pitches);
        Chords.Clear();
        NextSeed = seed;
    }
}
