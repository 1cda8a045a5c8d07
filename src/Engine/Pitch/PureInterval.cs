using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>A pure interval is one just ratio, reduced to lie within an octave.</summary>
/// <param name="Octaves">Its size, from 0 up to 1.</param>
/// <param name="PrimeLimit">The largest prime in it.</param>
/// <param name="Remoteness">log2 of its denominator: low when the lower note is heard as the root.</param>
[AudioThread]
internal readonly record struct PureInterval(double Octaves, int PrimeLimit, float Remoteness);
