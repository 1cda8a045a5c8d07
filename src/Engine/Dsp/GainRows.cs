using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>These offsets name the rows of one bus's gains. Each is the left's, with the right's after it.</summary>
[AudioThread]
internal static class GainRows
{
    public const int Now = 0;
    public const int Slope = 2;

    /// <summary>The gain will have this value at the end of the tick.</summary>
    public const int Planned = 4;

    public const int Count = 6;

    /// <summary>Gives the first row of a bus's gains.</summary>
    public static Row Of(int bus) => Row.Gains + bus * Count;

    /// <summary>Gives the ramp that says how much is sent to a bus other than the dry one.</summary>
    public static Row SendLevelOf(int bus) => Row.ReverbLevel + (bus - Bus.Reverb) * RampRows.Count;
}
