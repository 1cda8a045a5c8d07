using System.Text;
using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Handlers;

/// <summary>Sends the host's own answer to a query, in the form that the worker's answers have.</summary>
internal sealed class HostQueryReply(ReplySender replies, string function)
{
    /// <summary>A datagram has this much room left after the address, the id and the numbering.</summary>
    private const int PayloadBytes = MessageLimits.SafeDatagramBytes - 500;

    /// <summary>A character of a part's name can take three bytes.</summary>
    private const int CharactersPerPiece = PayloadBytes / 3;

    private readonly string address = MessageAddress.ReplyPrefix + function;
    private readonly string pieceAddress = MessageAddress.ReplyPrefix + function + "/part";

    public void Send(Request request, ReadOnlySpan<char> json)
    {
        if (Encoding.UTF8.GetByteCount(json) <= PayloadBytes)
        {
            replies.Send(BeginWithId(address, request).Text(json), request.Origin.Sender);
            return;
        }

        var pieces = (json.Length + CharactersPerPiece - 1) / CharactersPerPiece;
        for (var piece = 0; piece < pieces; piece++)
        {
            var rest = json[(piece * CharactersPerPiece)..];
            var reply = BeginWithId(pieceAddress, request).Int(piece + 1).Int(pieces);
            replies.Send(reply.Text(rest[..Math.Min(rest.Length, CharactersPerPiece)]), request.Origin.Sender);
        }
    }

    /// <summary>Answers with two texts, which must be short enough for one datagram.</summary>
    public void Send(Request request, ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        replies.Send(BeginWithId(address, request).Text(first).Text(second), request.Origin.Sender);

    public void Send(Request request, int first, int second) =>
        replies.Send(BeginWithId(address, request).Int(first).Int(second), request.Origin.Sender);

    private OscWriter BeginWithId(string replyAddress, Request request)
    {
        var reply = replies.Begin(replyAddress);
        var values = request.Message.Arguments;
        values.Next();
        var id = values.Next();
        if (id.IsNumber)
            reply.Portable(id.Number);
        else if (id.Exists)
            reply.Copy(id);

        return reply;
    }
}
