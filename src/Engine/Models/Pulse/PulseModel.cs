using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Pulse;

/// <summary>The pulse voice is a band-limited rectangular wave, whose width can move while it sounds.</summary>
internal sealed class PulseModel() : VoiceModel(new LaneLayout(PulseRows.Ramps, PulseRows.End))
{
    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new PulseKernel<T>();

    [AudioThread]
    public override void Start(ModelVoice voice) => SendWidth(voice, frames: 0);

    [AudioThread]
    public override void Change(ModelVoice voice, NoteParameter parameter)
    {
        if (parameter == PulseParameters.Width)
            SendWidth(voice, voice.SmoothingFrames(parameter));
    }

    [AudioThread]
    private static void SendWidth(ModelVoice voice, long frames) =>
        voice.Lane.RampTo(PulseRows.Width, voice.Settings[PulseParameters.Width], voice.Now, frames);
}
