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
    public static byte[] ErrorMessage(string address, Exception error) =>
        OscData.Message(MessageAddress.Error, address, Shorten(Failure.Describe(error)));

    /// <summary>Makes the <c>/warning</c> that tells a sender of a doubt about its message.</summary>
    public static byte[] WarningMessage(string address, string doubt) =>
        OscData.Message(MessageAddress.Warning, address, Shorten(doubt));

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

    /// <summary>Has the host tell a sender, and the performer, of a doubt about a message.</summary>
    public void SendWarning(in OscPeer sender, string address, string doubt) =>
        Send(PipeMessageKind.Reply, new Origin(sender), WarningMessage(address, doubt));

    private static string Shorten(string text) => text.Length > LongestError ? text[..LongestError] + "..." : text;
}
