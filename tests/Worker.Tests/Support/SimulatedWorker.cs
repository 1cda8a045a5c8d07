using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Tests;

/// <summary>A worker with no host. It is told one state, and what it writes to the pipe is recorded.</summary>
internal sealed class SimulatedWorker : IPipeWriter
{
    public SimulatedWorker(InstrumentState? state = null)
    {
        Runtime = new WorkerRuntime(this, new CallContext { Random = new Random(1) }, new RecordedLog());
        var update = new StateUpdate(state ?? new InstrumentState());
        Runtime.Receive(new PipeMessage(PipeMessageKind.StateUpdate, Origin.Server, FieldSerializer.Write(update)));
    }

    public WorkerRuntime Runtime { get; }

    /// <summary>These messages were written to the host during the latest job.</summary>
    public List<(PipeMessageKind Kind, byte[] Payload)> Written { get; } = [];

    /// <summary>Has the worker do a trusted client's job, and gives the replies to that client.</summary>
    public List<Reply> Run(string line)
    {
        Written.Clear();
        var origin = new Origin(new OscPeer(Routes.Local), Job: 1) { IsTrusted = true };
        Runtime.Receive(new PipeMessage(PipeMessageKind.Job, origin, OscLine.Encode(line)));
        Assert.Equal(PipeMessageKind.JobDone, Written[^1].Kind);
        return Written
            .FindAll(sent => sent is (PipeMessageKind.Reply or PipeMessageKind.JobDone, not []))
            .ConvertAll(sent => Reply.From(sent.Payload));
    }

    bool IPipeWriter.TryWrite(scoped in PipeMessage message)
    {
        Written.Add((message.Kind, message.Payload.ToArray()));
        return true;
    }
}
