using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models;

/// <summary>
/// A voice model is one way to make a tone. It turns its own parameters into its own rows of a voice's lane, and its
/// kernel turns those rows into samples. Pitch, envelope, pan, sends and stealing are done for it. Each engine has one
/// instance of each model, which may hold tables that its voices share.
/// </summary>
internal abstract class VoiceModel(LaneLayout layout)
{
    public LaneLayout Layout { [AudioThread] get; } = layout;

    /// <summary>Makes the model's kernel for the engine's width of register.</summary>
    public abstract VoiceKernel<T> CreateKernel<T>(int sampleRate) where T : unmanaged, ILanes<T>;

    /// <summary>Says how many voices one singer of a note needs: 1, or 2 for the sides of a stereo sound.</summary>
    [AudioThread]
    public virtual int ChannelsOf(NoteSettings note) => 1;

    /// <summary>
    /// Says how long before its beat a note would like to begin, as a word does with its consonants. It is null for a
    /// model that never begins early.
    /// </summary>
    [AudioThread]
    public virtual double? LeadSecondsOf(NoteSettings note) => null;

    /// <summary>Says whether a voice that has begun early is making the sound that a note now asks for.</summary>
    [AudioThread]
    public virtual bool HasBegun(ModelVoice early, NoteSettings note) => false;

    /// <summary>Has a voice that will soon be released get out of the way of another that begins early.</summary>
    [AudioThread]
    public virtual void MakeWayFor(ModelVoice voice, ModelVoice next)
    {
    }

    /// <summary>
    /// Fills a lane whose pitch is set, and whose phase and own rows are zero. The voice is silent, being new or in
    /// the dip between two models, so nothing needs smoothing.
    /// </summary>
    [AudioThread]
    public virtual void Start(ModelVoice voice)
    {
    }

    /// <summary>Does whatever has fallen due within this tick. It is called at each of the voice's updates.</summary>
    /// <returns>The frame at which it next has something to do.</returns>
    [AudioThread]
    public virtual long Update(ModelVoice voice) => long.MaxValue;

    /// <summary>Follows one changed parameter, of any model or none. The settings hold all the new values.</summary>
    [AudioThread]
    public virtual void Change(ModelVoice voice, NoteParameter parameter)
    {
    }

    /// <summary>Moves to the voice's new <see cref="ModelVoice.VowelOffset"/> over so many frames.</summary>
    [AudioThread]
    public virtual void FollowVowelOffset(ModelVoice voice, long frames)
    {
    }

    /// <summary>Moves to the voice's new <see cref="ModelVoice.PlayedEffort"/> over so many frames.</summary>
    [AudioThread]
    public virtual void FollowEffort(ModelVoice voice, long frames)
    {
    }

    /// <summary>Follows a legato move to another pitch, so many octaves up, which takes so many frames.</summary>
    [AudioThread]
    public virtual void FollowLeap(ModelVoice voice, double octaves, long frames)
    {
    }

    /// <summary>Follows the note's release. One that is cut short has only milliseconds left.</summary>
    [AudioThread]
    public virtual void Release(ModelVoice voice, bool isCutShort)
    {
    }

    /// <summary>Undoes <see cref="Release"/>, for a note that is held again.</summary>
    [AudioThread]
    public virtual void Retrigger(ModelVoice voice)
    {
    }

    /// <summary>
    /// Says whether a released note keeps its level until it <see cref="HasEnded"/>, as a drum does. It is asked again
    /// at each update. A release that gives its own time is never put off.
    /// </summary>
    [AudioThread]
    public virtual bool OutlastsRelease(ModelVoice voice) => false;

    /// <summary>
    /// Says whether the sound has run out, so that the voice should fade. It is asked at each update, which a kernel
    /// can bring forward with <see cref="ModelVoice.RequestUpdate"/>.
    /// </summary>
    [AudioThread]
    public virtual bool HasEnded(ModelVoice voice) => false;

    /// <summary>Says whether what the kernel feeds back to itself is still finite. If not, the voice is cut.</summary>
    [AudioThread]
    public virtual bool IsFinite(ModelVoice voice) => true;
}
