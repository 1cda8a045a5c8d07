using LiveScales.Engine.Parts;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;

namespace LiveScales.Live.News;

/// <summary>Sends a list that has an entry for each part, in the order of their slots.</summary>
/// <param name="sender">Sends the messages.</param>
/// <param name="address">The list's address.</param>
/// <param name="writeEntry">Writes one part's entry.</param>
internal sealed class PartListNews(NewsSender sender, string address, Action<OscWriter, PartState> writeEntry)
{
    /// <summary>Half of the parts fit into a datagram, however long their names and whatever their alphabet.</summary>
    private const int EntriesPerPiece = PartSlots.Count / Pieces;

    private const int Pieces = 2;

    private readonly string pieceAddress = address + TuningNews.PieceSuffix;

    public void Send(Lease lease, PartTable parts)
    {
        var whole = sender.Begin(partName: null, address);
        WriteEntries(whole, parts, first: 0, parts.Count);
        if (whole.Length <= MessageLimits.SafeDatagramBytes)
        {
            sender.Send(lease);
            return;
        }

        for (var piece = 0; piece < Pieces; piece++)
        {
            var writer = sender.Begin(partName: null, pieceAddress).Int(piece + 1).Int(Pieces);
            WriteEntries(writer, parts, piece * EntriesPerPiece, EntriesPerPiece);
            sender.Send(lease);
        }
    }

    private void WriteEntries(OscWriter writer, PartTable parts, int first, int count)
    {
        var index = 0;
        foreach (var part in parts)
        {
            if (index >= first && index < first + count)
                writeEntry(writer, part);

            index++;
        }
    }
}
