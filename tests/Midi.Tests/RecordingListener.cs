using System.Collections.Concurrent;

namespace LiveScales.Midi.Tests;

/// <summary>Keeps what a listener hears, as "2:903C40" and "2:closed", and what the user is told.</summary>
internal sealed class Ear : IMidiInputListener
{
    public ConcurrentQueue<string> Heard { get; } = new();

    public ConcurrentQueue<string> Said { get; } = new();

    public void Receive(int port, ReadOnlySpan<byte> message) =>
        Heard.Enqueue($"{port}:{Convert.ToHexString(message)}");

    public void Closed(int port) => Heard.Enqueue($"{port}:closed");

    /// <summary>Waits for exactly these, and forgets them.</summary>
    public void Expect(params string[] expected)
    {
        Wait.Until(() => Heard.Count >= expected.Length);
        Assert.Equal(expected, Heard);
        Heard.Clear();
    }
}
