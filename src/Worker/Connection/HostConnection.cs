using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Theory;

namespace LiveScales.Worker.Connection;

/// <summary>The worker's way to the host. It may be used from any thread.</summary>
internal sealed class HostConnection(IPipeWriter pipe)
{
    private const int LongestError = 1000;

    /// <summary>Makes the <c>/error</c> that tells a sender why its message failed.</summary>
    public static byte[] ErrorMessage(string address, Exception error)
    {
        var cause = Failure.Describe(error);
        var shortened = cause.Length > LongestError ? cause[..LongestError] + "..." : cause;
        return OscData.Message(MessageAddress.Error, address, shortened);
    }

    public void Send(PipeMessageKind kind, in Origin origin, ReadOnlySpan<byte> payload = default) =>
        pipe.TryWrite(new PipeMessage(kind, origin, payload));

    /// <exception cref="InputException">The contents are too large for the pipe.</exception>
    public void Send(PipeMessageKind kind, in Origin origin, IPipeSerializable contents)
    {
        var message = new PipeMessage(kind, origin, FieldSerializer.Write(contents));
        if (message.Size > PipeMessage.LargestBytes)
        {
            throw new InputException(
                $"too large: it takes {message.Size} bytes, of {PipeMessage.LargestBytes} at most");
        }
        pipe.TryWrite(message);
    }

    public void SendValue<T>(PipeMessageKind kind, in Origin origin, T value) where T : unmanaged =>
        pipe.TryWrite(PipeMessage.Of(kind, origin, in value));

    /// <summary>Has the host dispatch an OSC message.</summary>
    public void SendControl(in Origin origin, ReadOnlySpan<byte> message) =>
        Send(PipeMessageKind.Control, origin, message);

    /// <summary>Has the host tell a sender, and the performer, that something has failed.</summary>
    public void SendError(in OscPeer sender, string address, Exception error) =>
        Send(PipeMessageKind.Reply, new Origin(sender), ErrorMessage(address, error));
}
