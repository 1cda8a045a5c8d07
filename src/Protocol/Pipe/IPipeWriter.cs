namespace LiveScales.Protocol.Pipe;

/// <summary>One direction of the pipe between the host and the worker.</summary>
internal interface IPipeWriter
{
    /// <summary>Sends a copy of a message.</summary>
    /// <returns>False if the message was dropped.</returns>
    bool TryWrite(scoped in PipeMessage message);
}
