using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Text;

namespace LiveScales.Worker.Scripting;

/// <summary>Takes the messages and lines of scripts that must reach nobody.</summary>
internal sealed class DiscardedOutput : IPipeWriter, ILog
{
    public bool TryWrite(scoped in PipeMessage message) => true;

    public void Say(string line)
    {
    }

    public void Warn(string line)
    {
    }
}
