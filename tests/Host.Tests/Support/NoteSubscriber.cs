using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Tests;

/// <summary>A client that is told of each note that a real server begins.</summary>
internal sealed class NoteSubscriber : IDisposable
{
    private readonly OscClient client;

    public NoteSubscriber(LiveServer server)
    {
        client = new OscClient(server.Port);
        client.Send("/subscribe", "notes");
        // The host takes messages in order, so by this answer it has the subscription.
        server.Stat("frames");
    }

    /// <summary>Waits for the next note to begin, and gives its frequency to the nearest Hz.</summary>
    public int NextHz()
    {
        while (true)
        {
            var news = client.Receive(LiveServer.Patience);
            Assert.NotNull(news);
            if (news is { Address: "/news/note", Arguments: [_, double hz, > 0.0] })
                return (int)Math.Round(hz);
        }
    }

    public List<int> NextHz(int count) => [.. Enumerable.Range(0, count).Select(_ => NextHz())];

    public void Dispose() => client.Dispose();
}
