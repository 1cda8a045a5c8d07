using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.ForeignClients;

/// <summary>Tells which messages come from one program.</summary>
internal static class PatternSource
{
    /// <summary>Gives a sender as it is, except that all the lines of a cue file count as one.</summary>
    public static OscPeer Of(in OscPeer sender) => sender.Route == Routes.Local ? sender with { Port = 0 } : sender;
}
