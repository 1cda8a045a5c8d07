using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;
using LiveScales.Theory.Timing;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses of the tempo clock.</summary>
internal static class ClockAddresses
{
    public const double LowestBpm = TempoLine.MinTempo * TempoSetting.SecondsInAMinute;
    public const double HighestBpm = TempoLine.MaxTempo * TempoSetting.SecondsInAMinute;

    public static readonly ControlAddress Bpm = new("/clock/bpm",
        "Sets the tempo of the patterns, as `clock.bpm` does in a patch.", "96",
        Argument.Number("BPM", LowestBpm, HighestBpm, "Beats a minute."))
    {
        LoadsIntoState = true,
    };
}
