using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Models.Sine;

/// <summary>The sine voice is a pure tone. It needs nothing but its lane's phase.</summary>
internal sealed class SineModel() : VoiceModel(LaneLayout.SharedRowsOnly)
{
    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new SineKernel<T>();
}
