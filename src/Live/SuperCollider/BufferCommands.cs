using LiveScales.Engine.Models.Loop;
using LiveScales.Live.Scheduling;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Carries out <c>Buffer.read</c> and its kin. A read is passed on as <c>/buffer/read</c> in its sender's name, but on
/// a route that brings the answer here. As on scsynth, later reads, frees and syncs wait their turn behind it.
/// </summary>
internal sealed class BufferCommands : IOscTransport
{
    public const string ReadAddress = "/b_allocRead";

    private const int LongestPath = 2048;

    private readonly ScsynthServer server;
    private readonly int route;
    private readonly MessageSchedule waiting = new(chunks: 4096);
    private readonly OscWriter writer = new(MessageLimits.SafeDatagramBytes);
    private readonly byte[] answer = new byte[2 * MessageLimits.SafeDatagramBytes];
    private readonly byte[] completion = new byte[MessageLimits.LargestMessageBytes];
    private PendingRead? reading;
    private int answerLength;

    public BufferCommands(ScsynthServer server)
    {
        this.server = server;
        route = server.Services.Replies.AddRoute(this);
    }

    public static void Query(ScsynthServer server, Request request, OscReader values)
    {
        var reply = server.Begin("/b_info");
        while (!values.AtEnd && request.HasRoomIn(reply))
        {
            var number = ReadNumber(request, ref values);
            var buffer = server.Services.Buffers[number];
            reply.Int(number).Int(buffer?.Frames ?? 0).Int(buffer?.Channels ?? 0).Float(buffer?.SampleRate ?? 0);
        }
        if (!request.HasFailed)
            server.Reply(reply, request.Origin);
    }

    /// <summary>If a file is being read, keeps the request to be run again afterwards.</summary>
    /// <returns>Whether the request must wait.</returns>
    public bool TryPostpone(Request request)
    {
        if (reading is null)
            return false;
        if (!waiting.TryAddInOrder(request.Message.Bytes, request.Origin with { Seconds = double.NaN }))
            request.Fail("too many commands are waiting for a file to be read");
        return true;
    }

    public void Read(Request request, OscReader values)
    {
        var number = ReadNumber(request, ref values);
        var path = values.Next();
        if (!path.IsText || path.Bytes.Length is 0 or > LongestPath)
            request.Fail("expected the path of a sound file");
        var firstFrame = request.ReadWhole(ref values, "the first frame");
        var frames = firstFrame > 0 ? 0 : request.ReadWhole(ref values, "the frames");
        if (firstFrame > 0 || frames > 0)
            request.Fail("a buffer holds a whole file; play part of it with startPos, startLoop and endLoop");
        if (request.HasFailed || TryPostpone(request))
            return;

        var completionMessage = CompletionIn(values);
        completionMessage.CopyTo(completion);
        reading = new PendingRead(request.Origin with { Seconds = double.NaN }, number, completionMessage.Length);
        var read = OscMessage.From(writer.Begin(BufferAddresses.Read.Address).Int(number).Copy(path).Finish());
        server.Services.Dispatcher.Dispatch(read, new Origin(request.Origin.Sender with { Route = route }));
    }

    public void Free(Request request, OscReader values)
    {
        var number = ReadNumber(request, ref values);
        var origin = request.Origin;
        if (request.HasFailed || TryPostpone(request))
            return;
        server.Services.Buffers.Empty(number, origin);
        server.Complete(CompletionIn(values), origin);
        server.Reply(server.Begin("/done").Text("/b_free").Int(number), origin);
    }

    public void Tick()
    {
        if (answerLength > 0 && reading is { } read)
        {
            // It still counts as being read, so a completion that reads another file takes its turn.
            FinishRead(read, OscMessage.From(answer.AsSpan(0, answerLength)));
            reading = null;
            answerLength = 0;
        }
        while (reading is null && waiting.Count > 0)
            server.Services.Dispatcher.Dispatch(waiting.Take(out var origin), origin);
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        if (reading is not { } read)
            answerLength = 0;
        else if (MessageAddress.IsWarning(packet))
            server.Services.Replies.TrySendWithoutLogging(packet, read.Origin.Sender);
        else
            answerLength = packet.TryCopyTo(answer) ? packet.Length : 0;
    }

    /// <summary>Where there is no completion message, sclang sends the number 0.</summary>
    private static ReadOnlySpan<byte> CompletionIn(OscReader values) =>
        values.Next() is { IsBlob: true } blob ? blob.Bytes : default;

    private static int ReadNumber(Request request, ref OscReader values) =>
        request.ReadWhole(ref values, "a buffer's number", 0, SampleBuffer.Slots - 1);

    private void FinishRead(PendingRead read, OscMessage outcome)
    {
        if (outcome.Address.SequenceEqual("/error"u8))
        {
            var values = outcome.Arguments;
            values.Next();
            var cause = values.Next();
            server.Reply(server.Begin("/fail").Text(ReadAddress).Copy(cause).Int(read.Number), read.Origin);
            return;
        }
        server.Complete(completion.AsSpan(0, read.CompletionLength), read.Origin);
        server.Reply(server.Begin("/done").Text(ReadAddress).Int(read.Number), read.Origin);
    }

    private readonly record struct PendingRead(Origin Origin, int Number, int CompletionLength);
}
