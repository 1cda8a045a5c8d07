using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Tests.Serving;

/// <summary>Every example in the help and the reference pages, sent to a real server as it is written.</summary>
public sealed class ExampleTests : IDisposable
{
    private readonly Scratch folder = new();
    private readonly LiveServer server;

    public ExampleTests()
    {
        Directory.CreateDirectory(folder.PathOf("scales"));
        foreach (var name in new[] { "my.scl", "meantone.scl", "scales/meantone.scl" })
            folder.Write(name, "Meantone\n2\n696.6\n2/1\n");
        foreach (var name in new[] { "sketch.json", "waltz.json" })
            folder.Write(name, """{ "format": "livescales-song", "version": 1 }""");
        folder.Write("white.kbm", "0\n0\n127\n60\n69\n440\n0\n");
        using (var wav = new WavWriter(folder.PathOf("voice.wav"), 48000, AudioBuffer.Stereo))
            wav.Write(new AudioBuffer(AudioBuffer.Stereo, 4800).Block);
        folder.Write("take.wav", File.ReadAllBytes(folder.PathOf("voice.wav")));
        server = new LiveServer(folder.Folder, []);
    }

    [Fact]
    public void Every_example_of_a_function_is_answered() => Assert.All(Functions.All.Functions, function =>
    {
        var (question, answer) = function.ScriptExample is { } code
            ? (OscData.Message("/eval", code), "/reply/eval")
            : (OscLine.Encode($"/query/{function.Name} {function.Example}"), $"/reply/{function.Name}");
        server.Client.Send(question);
        Assert.StartsWith(answer, server.Client.ReceiveWhole(LiveServer.Patience)?.ToString());
    });

    [Fact]
    public void Every_example_of_an_address_is_accepted()
    {
        // The example of /client/port would send the other answers elsewhere.
        foreach (var address in AddressBook.All.Where(address => address.Address != "/client/port"))
        {
            // The examples of scales are written for twelve steps.
            if (address.Address.StartsWith("/scale/", StringComparison.Ordinal))
            {
                server.Client.Send("/tuning/edo", 12);
                server.Client.Send("/scale/name", "major");
            }
            server.Client.Send(OscLine.Encode($"{address.Address} {address.Example}"));
        }
        server.Client.Send("/eval", "'the end'");
        server.Client.Send("/buffer/read", 9, "voice.wav");

        var replies = new List<string>();
        while (!replies.Contains("/reply/eval the end")
            || !replies.Exists(reply => reply.StartsWith("/reply/buffer/read 9", StringComparison.Ordinal)))
            replies.Add(server.Client.ReceiveWhole(LiveServer.Patience)!.ToString());
        Assert.DoesNotContain(replies, reply => reply.StartsWith("/error", StringComparison.Ordinal));
    }

    public void Dispose()
    {
        server.Dispose();
        folder.Dispose();
    }
}
