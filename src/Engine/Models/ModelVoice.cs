using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>This is what a voice model sees of a voice: its settings, its lane and the time.</summary>
[AudioThread]
internal abstract class ModelVoice(VoiceClock clock, ParameterTable parameters, int slot)
{
    public VoiceClock Clock { get; } = clock;

    /// <summary>The slot tells the voice from every other, and never changes.</summary>
    public int Slot { get; } = slot;

    /// <summary>The settings are complete: the defaults, with the note's own values over them.</summary>
    public NoteSettings Settings { get; } = new(parameters);

    public RecentChanges RecentChanges { get; } = new();

    /// <summary>The lane moves when others are freed, so a model never keeps a copy.</summary>
    public Lane Lane { get; private set; }

    /// <summary>The lane has this place among those of its model.</summary>
    public int LaneIndex { get; private set; }

    /// <summary>When the parts are rendered apart, the voice goes to this bus.</summary>
    public int PartBus { get; protected set; }

    public VoicePhase Phase { get; protected set; }

    /// <summary>A note that needs a voice for each channel of a recording gives this voice this channel.</summary>
    public int Channel { get; protected set; }

    /// <summary>The seed differs between voices, and is the same in every render.</summary>
    public int NoiseSeed { get; protected set; }

    /// <summary>The vowel envelope and the player's finger add this much to the vowel's shift.</summary>
    public abstract double VowelOffset { get; }

    /// <summary>
    /// This says how hard the note is played, by velocity, pressure and breath. Full velocity gives 1.
    /// </summary>
    public abstract double PlayedEffort { get; }

    /// <summary>The sound begins at this frame, which a singer of a unison may have to wait for.</summary>
    public long OnsetFrame { get; protected set; }

    /// <summary>The note is due at this frame. It is later than the onset only if the model has begun early.</summary>
    public long BeatFrame { get; protected set; }

    /// <summary>The note lasts this long from its beat to its release. It is infinite if that is not known.</summary>
    public abstract double HeldSeconds { get; }

    /// <summary>The voice next needs an update at this frame.</summary>
    public long UpdateAt { get; protected set; }

    public long Now => Clock.Now;

    /// <summary>Says that nothing of the voice has been heard yet, so it can take any change at once.</summary>
    public bool IsUnheard => StartFrame == Now;

    protected long StartFrame { get; set; }

    /// <summary>Gives the length of a smooth change, which is none while the voice is unheard.</summary>
    public long SmoothingFrames(double seconds) => IsUnheard ? 0 : Clock.FramesIn(seconds);

    /// <summary>Gives the length of a change to a parameter, by the smoothing that it declares.</summary>
    public long SmoothingFrames(NoteParameter parameter) => SmoothingFrames(Settings.SmoothingSecondsOf(parameter));

    public void RequestUpdate(long frame)
    {
        UpdateAt = frame;
        Clock.NextUpdate = Math.Min(Clock.NextUpdate, frame);
    }

    /// <summary>Only <see cref="ModelLanes"/> calls this, when it gives the voice a lane or moves it.</summary>
    public void MoveTo(in Lane lane, int index)
    {
        Lane = lane;
        LaneIndex = index;
    }

    /// <summary>Dips to silence over so many frames and then starts the model afresh, which cannot click.</summary>
    public abstract void RestartModel(long dipFrames);
}
