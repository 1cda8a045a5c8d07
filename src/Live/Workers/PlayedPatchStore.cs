using System.Buffers;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Workers;

/// <summary>
/// Keeps the last good version of the patch, and what was typed into it, for the next worker. Only a worker reads the
/// bytes.
/// </summary>
internal sealed class PlayedPatchStore(WorkerLink worker)
{
    /// <summary>It has room for the largest, so that it makes no garbage as the typed code grows.</summary>
    private readonly ArrayBufferWriter<byte> patch = new(PipeMessage.UsualBytes);
    private bool isShared;

    public void Keep(ReadOnlySpan<byte> bytes)
    {
        patch.ResetWrittenCount();
        patch.Write(bytes);
    }

    /// <summary>Sends a new worker the patch, or no bytes if none has played.</summary>
    public void Tick()
    {
        if (!isShared)
            isShared = worker.Send(PipeMessageKind.EarlierPatch, Origin.Server, patch.WrittenSpan);
    }

    /// <summary>Notes that the worker has gone, so that its successor is sent the patch.</summary>
    public void ForgetWorker() => isShared = false;
}
