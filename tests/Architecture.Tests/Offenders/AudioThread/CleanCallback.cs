using LiveScales.Engine.Threading;

namespace LiveScales.Architecture.Tests.Offenders.AudioThread;

[AudioThread]
internal sealed record CleanCallback
{
    private readonly float[] gains = NewGains();

    public void Run(Span<float> samples) => samples.Fill(Math.Abs(gains[0]));

    private static float[] NewGains() => new float[8];
}
