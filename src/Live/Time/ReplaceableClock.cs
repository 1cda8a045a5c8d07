using LiveScales.Osc;

namespace LiveScales.Live.Time;

/// <summary>The clock that all parts of a server share. Its source is replaced when the sound output is.</summary>
internal sealed class ReplaceableClock(IClock source) : IClock
{
    public IClock Source { get; set; } = source;

    public double Now => Source.Now;

    public double Lookahead => Source.Lookahead;

    public long FrameAt(double seconds) => Source.FrameAt(seconds);

    public double SecondsAt(OscTime tag) => Source.SecondsAt(tag);
}
