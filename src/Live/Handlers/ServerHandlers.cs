using LiveScales.Live.Dispatching;
using LiveScales.Live.Monitoring;
using LiveScales.Live.Replying;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Handlers;

/// <summary>Carries out the addresses that concern the server itself.</summary>
internal sealed class ServerHandlers(ReplySender replies, StatusReporter status)
{
    /// <summary>The server's recordings. A render has none, and ignores their addresses.</summary>
    public IRecordingControl? Recording { get; set; }

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(ServerAddresses.ClientPort, request => replies.Redirect(request.Origin.Sender, (int)request[0]));
        handlers.Add(ServerAddresses.Stats, AnswerStats);
        handlers.Add(RecordingAddresses.Start, request => Recording?.Start(request));
        handlers.Add(RecordingAddresses.Stop, request => Recording?.Stop(request));
    }

    private void AnswerStats(Request request)
    {
        var reply = replies.Begin("/reply/server/stats");
        var values = request.Message.Arguments;
        values.Next();
        var id = values.Next();
        if (id.IsNumber)
            reply.Portable(id.Number);
        else if (id.Exists)
            reply.Copy(id);
        replies.Send(reply.Text(status.StatsJson()), request.Origin.Sender);
    }
}
