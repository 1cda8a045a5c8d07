using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Saw;

/// <summary>The saw voice is a band-limited sawtooth.</summary>
internal sealed class SawModel() : VoiceModel(new LaneLayout(end: SawRows.End))
{
    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new SawKernel<T>();

    /// <summary>Starts half a cycle from the edge, where the wave crosses zero and so begins without a step.</summary>
    [AudioThread]
    public override void Start(ModelVoice voice) => voice.Lane.Bits(Row.Phase) = int.MinValue;
}
