using LiveScales.Engine.Parts;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Monitoring;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Handlers;

/// <summary>Carries out the addresses that concern the server itself.</summary>
internal sealed class ServerHandlers(PartTable parts, EngineLink engine, ReplySender replies, StatusReporter status)
{
    /// <summary>A meter's field has a name, its punctuation and a number.</summary>
    private const int LongestMeterField = PartAddresses.LongestName + 32;

    private readonly HostQueryReply statsReply = new(replies, "server/stats");
    private readonly HostQueryReply metersReply = new(replies, "server/meters");
    private readonly JsonObjectWriter meters = new(PartSlots.Count * LongestMeterField);

    /// <summary>The server's recordings. A render has none, and ignores their addresses.</summary>
    public IRecordingControl? Recording { get; set; }

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(ServerAddresses.ClientPort, request => replies.Redirect(request.Origin.Sender, (int)request[0]));
        handlers.Add(ServerAddresses.Stats, request => statsReply.Send(request, status.StatsJson()));
        handlers.Add(ServerAddresses.Meters, AnswerMeters);
        handlers.Add(RecordingAddresses.Start, request => Recording?.Start(request));
        handlers.Add(RecordingAddresses.Stop, request => Recording?.Stop(request));
    }

    private void AnswerMeters(Request request)
    {
        meters.Begin();
        foreach (var part in parts)
            meters.Field(part.Name, engine.ReadMeter(part.Slot));

        metersReply.Send(request, meters.Finish());
    }
}
