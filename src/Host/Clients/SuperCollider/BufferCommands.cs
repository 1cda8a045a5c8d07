using LiveScales.Engine.Models.Loop;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;

namespace LiveScales.Host.Clients.SuperCollider;

/// <summary>
/// <c>Buffer.read</c> and its kin. A read is passed on as <c>/buffer/read</c> in its sender's name, but on a route
/// that brings the answer here. As on scsynth, later reads, frees and syncs wait their turn behind it.
/// </summary>
internal sealed class BufferCommands : IOscTransport
{
    public const string ReadAddress = "/b_allocRead";

    private const int LongestPath = 2048;

    private readonly Scsynth server;
    private readonly int route;
    private readonly Schedule waiting = new(chunks: 4096);
    private readonly OscWriter writer = new(Replies.SafeDatagramBytes);
    private readonly byte[] current = new byte[Schedule.LargestMessageBytes];
    private readonly byte[] answer = new byte[2 * Replies.SafeDatagramBytes];
    private readonly byte[] completion = new byte[Schedule.LargestMessageBytes];
    private (Origin Origin, int Number, int CompletionLength)? reading;
    private int answerLength;

    public BufferCommands(Scsynth server)
    {
        this.server = server;
        route = server.Session.Replies.AddRoute(this);
    }

    public static void Query(Scsynth server, Request request, OscReader values)
    {
        var reply = server.Begin("/b_info");
        while (!values.AtEnd && request.HasRoomIn(reply) && Number(request, ref values) is var number)
        {
            var buffer = server.Session.Buffers[number];
            reply.Int(number).Int(buffer?.Frames ?? 0).Int(buffer?.Channels ?? 0).Float(buffer?.SampleRate ?? 0);
        }
        if (!request.HasFailed)
            server.Reply(reply, request.Origin);
    }

    /// <returns>Whether the request must wait for a read, in which case it will be run again afterwards.</returns>
    public bool HoldsBack(Request request)
    {
        var origin = request.Origin with { Seconds = double.NaN };
        if (reading is not null && !waiting.TryAdd(request.Message.Bytes, origin, 0, endsNotes: true))
            request.Fail("too many commands are waiting for a file to be read");
        return reading is not null;
    }

    public void Read(Request request, OscReader values)
    {
        var number = Number(request, ref values);
        var path = values.Next();
        if (!path.IsText || path.Bytes.Length is 0 or > LongestPath)
            request.Fail("expected the path of a sound file");
        if (request.Whole(ref values, "the first frame") > 0 || request.Whole(ref values, "the frames") > 0)
            request.Fail("a buffer holds a whole file; play part of it with startPos, startLoop and endLoop");
        if (request.HasFailed || HoldsBack(request))
            return;
        var then = CompletionIn(values);
        then.CopyTo(completion);
        reading = (request.Origin with { Seconds = double.NaN }, number, then.Length);
        var read = OscMessage.From(writer.Begin("/buffer/read").Int(number).Copy(path).Finish());
        server.Session.Dispatcher.Dispatch(read, new Origin(request.Origin.Sender with { Route = route }));
    }

    public void Free(Request request, OscReader values)
    {
        var number = Number(request, ref values);
        var origin = request.Origin;
        if (request.HasFailed || HoldsBack(request))
            return;
        var empty = OscMessage.From(writer.Begin("/buffer/empty").Int(number).Finish());
        server.Session.Dispatcher.Dispatch(empty, origin with { Job = JobBoard.Unasked });
        server.Complete(CompletionIn(values), origin);
        server.Reply(server.Begin("/done").Text("/b_free").Int(number), origin);
    }

    public void Tick()
    {
        if (answerLength > 0 && reading is var (origin, number, completionLength))
        {
            var outcome = OscMessage.From(answer.AsSpan(0, answerLength));
            var values = outcome.Arguments;
            values.Next();
            // It still counts as being read, so a completion that reads another file takes its turn.
            if (outcome.Address.SequenceEqual("/error"u8))
            {
                server.Reply(server.Begin("/fail").Text(ReadAddress).Copy(values.Next()).Int(number), origin);
            }
            else
            {
                server.Complete(completion.AsSpan(0, completionLength), origin);
                server.Reply(server.Begin("/done").Text(ReadAddress).Int(number), origin);
            }
            reading = null;
            answerLength = 0;
        }
        while (reading is null && waiting.Count > 0)
            server.Session.Dispatcher.Dispatch(OscMessage.From(waiting.Take(current, out var next)), next);
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer) =>
        answerLength = reading is not null && packet.TryCopyTo(answer) ? packet.Length : 0;

    /// <summary>Where there is none, sclang sends the number 0.</summary>
    private static ReadOnlySpan<byte> CompletionIn(OscReader values) =>
        values.Next() is { IsBlob: true } blob ? blob.Bytes : default;

    private static int Number(Request request, ref OscReader values) =>
        request.Whole(ref values, "a buffer's number", 0, SampleBuffer.Slots - 1);
}
