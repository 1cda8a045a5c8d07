using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>A bend says how a wheel and a finger move a note away from its pitch.</summary>
/// <param name="Cents">The part that is measured in cents.</param>
/// <param name="AlongScale">The wheel from -1 to 1, where it bends along the scale.</param>
/// <param name="Degrees">How many degrees a full bend along the scale goes.</param>
[AudioThread]
internal readonly record struct PitchBend(double Cents, double AlongScale = 0, int Degrees = 0)
{
    public bool DiffersFrom(in PitchBend other) =>
        Cents != other.Cents || AlongScale != other.AlongScale || Degrees != other.Degrees;
}
