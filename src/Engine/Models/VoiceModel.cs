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
    /// Fills a lane whose pitch is set, and whose phase and own rows are zero. The voice is silent, being new or in
    /// the dip between two models, so nothing needs smoothing.
    /// </summary>
    [AudioThread]
    public virtual void Start(ModelVoice voice)
    {
    }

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

    /// <summary>Follows the note's release. One that is cut short has only milliseconds left.</summary>
    [AudioThread]
    public virtual void Release(ModelVoice voice, bool isCutShort)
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
