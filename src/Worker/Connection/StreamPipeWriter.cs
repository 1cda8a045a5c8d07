using LiveScales.Protocol.Pipe;

namespace LiveScales.Worker.Connection;

/// <summary>Writes the worker's messages to the stream that its host reads. It may be used from any thread.</summary>
internal sealed class StreamPipeWriter(Stream stream) : IPipeWriter
{
    private readonly Lock gate = new();
    private readonly byte[] buffer = PipeMessage.NewBuffer();

    public bool TryWrite(scoped in PipeMessage message)
    {
        lock (gate)
        {
            var length = message.WriteTo(buffer);
            try
            {
                stream.Write(buffer, 0, length);
                return length > 0;
            }
            catch (IOException)
            {
                // The host has gone, and the reading thread sees that too.
                return false;
            }
        }
    }
}
