using LiveScales.Engine;
using LiveScales.Osc;

namespace LiveScales.Live.Time;

/// <summary>Time that passes only as frames are rendered, with time 0, and time tag 0, at frame 0.</summary>
internal sealed class SimulatedClock(Synth synth) : IClock
{
    public double Now => (double)synth.Frame / synth.SampleRate;

    /// <summary>It looks just far enough ahead for a time that rounds down to this frame to count as due.</summary>
    public double Lookahead => 0.501 / synth.SampleRate;

    public long FrameAt(double seconds) => (long)Math.Round(seconds * synth.SampleRate);

    public double SecondsAt(OscTime tag) => tag.SecondsAfter(default);
}
