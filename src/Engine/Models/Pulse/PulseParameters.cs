using LiveScales.Engine.Parameters;

namespace LiveScales.Engine.Models.Pulse;

/// <summary>These note parameters belong to the pulse voice.</summary>
internal static class PulseParameters
{
    public static readonly NoteParameter Width = new(0.5, 0.01, 0.99,
        "The share of each cycle for which the pulse is high. 0.5 is a square wave.")
    { Smoothing = Smoothing.Usual };
}
