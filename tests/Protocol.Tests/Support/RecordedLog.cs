using System.Collections.Concurrent;
using LiveScales.Protocol.Text;

namespace LiveScales.Protocol.Tests;

/// <summary>Keeps the lines that would be printed.</summary>
internal sealed class RecordedLog : ILog
{
    public ConcurrentQueue<string> Lines { get; } = new();

    public void Say(string line) => Lines.Enqueue(line);

    public void Warn(string line) => Lines.Enqueue(line);
}
