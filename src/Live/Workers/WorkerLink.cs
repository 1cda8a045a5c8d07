using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Workers;

/// <summary>The host's way to the worker. Sending never waits, and makes no garbage.</summary>
internal sealed class WorkerLink : ITextScratch
{
    private readonly ArrayBufferWriter<byte> payload = new(PipeMessage.UsualBytes);

    /// <summary>The pipe to the worker, or null if there is none.</summary>
    public IPipeWriter? Pipe { get; set; }

    TextBuffer ITextScratch.Scratch { get; } = new(2048);

    /// <returns>False if the message was dropped.</returns>
    public bool Send(PipeMessageKind kind, in Origin origin, ReadOnlySpan<byte> bytes = default) =>
        Pipe?.TryWrite(new PipeMessage(kind, origin, bytes)) ?? false;

    /// <inheritdoc cref="Send(PipeMessageKind, in Origin, ReadOnlySpan{byte})"/>
    public bool Send(PipeMessageKind kind, IPipeSerializable contents) =>
        Send(kind, Origin.Server, FieldSerializer.Write(contents, payload));

    /// <summary>Shows the performer a line. The worker prints it, because printing makes garbage.</summary>
    public void Log([InterpolatedStringHandlerArgument("")] ScratchText line) =>
        Send(PipeMessageKind.LogLine, Origin.Server, MemoryMarshal.AsBytes(line.Text));

    /// <summary>Makes a transport that sends each packet to the worker as a message of one kind.</summary>
    public IOscTransport TransportFor(PipeMessageKind kind) => new Transport(this, kind);

    private sealed class Transport(WorkerLink link, PipeMessageKind kind) : IOscTransport
    {
        public void Send(ReadOnlySpan<byte> packet, in OscPeer peer) => link.Send(kind, new Origin(peer), packet);
    }
}
