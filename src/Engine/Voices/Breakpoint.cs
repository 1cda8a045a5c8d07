using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>A breakpoint is one node of an envelope.</summary>
/// <param name="Level">The level to reach.</param>
/// <param name="Seconds">The time that it takes from the node before.</param>
/// <param name="Curve">0 is straight, and below 0 it starts fast.</param>
[AudioThread]
internal readonly record struct Breakpoint(double Level, double Seconds, double Curve = 0);
