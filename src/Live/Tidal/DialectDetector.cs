using LiveScales.Live.ForeignClients;
using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Tidal;

/// <summary>
/// Works out which program has sent an event. Some events are the same bytes from Tidal and from Strudel, so it also
/// goes by what their sender has sent before.
/// </summary>
internal sealed class DialectDetector(TidalSenders tidalSenders, RecentProblems problems, ReplySender replies)
{
    /// <summary>Tidal answers this message with a handshake, and Strudel ignores it.</summary>
    private const string Hello = "/dirt/hello";

    public DirtDialect Detect(DirtEvent keys, in OscPeer sender)
    {
        if (keys["_id_"u8].Exists)
        {
            tidalSenders.Add(sender);
            return DirtDialect.Tidal;
        }

        var mayBeTidal = keys.IsSorted && keys["cps"u8].Exists;
        if (mayBeTidal && (tidalSenders.Has(sender) || !keys.BeginsWithCps))
            return DirtDialect.Tidal;

        // A Tidal that was running before this server started has given its handshake to an earlier one.
        if (mayBeTidal && sender.Route >= Routes.FirstSocket && problems.Record(sender, Hello))
            replies.Send(replies.Begin(Hello), sender);

        var isWrittenForSuperDirt = keys.Number("note"u8) < DirtPitch.LowestMidiNote && !keys.IsLive;
        return keys.BeginsWithCps && !isWrittenForSuperDirt ? DirtDialect.Strudel : DirtDialect.Unknown;
    }
}
