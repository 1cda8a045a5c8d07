using LiveScales.Engine.Dsp;

namespace LiveScales.Engine.Models.Triangle;

/// <summary>The triangle voice is a band-limited triangle wave. It has the same peak and power as the saw.</summary>
internal sealed class TriangleModel() : VoiceModel(new LaneLayout(end: TriangleRows.End))
{
    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new TriangleKernel<T>();
}
