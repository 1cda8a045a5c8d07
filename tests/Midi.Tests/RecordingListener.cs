using System.Collections.Concurrent;

namespace LiveScales.Midi.Tests;

/// <summary>Keeps what a listener receives, as "2:903C40" and "2:closed", and what the user is told.</summary>
internal sealed class RecordingListener : IMidiInputListener
{
    public ConcurrentQueue<string> Received { get; } = new();

    public ConcurrentQueue<string> Reports { get; } = new();

    public ConcurrentDictionary<int, string> PortNames { get; } = new();

    public void Opening(int port, string name) => PortNames[port] = name;

    public void Receive(int port, ReadOnlySpan<byte> message) =>
        Received.Enqueue($"{port}:{Convert.ToHexString(message)}");

    public void Closed(int port) => Received.Enqueue($"{port}:closed");

    /// <summary>Waits for exactly these messages, and forgets them.</summary>
    public void Expect(params string[] expected)
    {
        Wait.Until(() => Received.Count >= expected.Length);
        Assert.Equal(expected, Received);
        Received.Clear();
    }
}
