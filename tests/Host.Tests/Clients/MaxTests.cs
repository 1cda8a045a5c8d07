using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using LiveScales.Protocol.Clients;
using static LiveScales.Osc.OscData;

namespace LiveScales.Host.Tests.Clients;

/// <summary>Max itself cannot be run, so its files are checked and what it would send is replayed.</summary>
[Collection(Programs.OneAtATime)]
public class MaxTests
{
    private static readonly string Folder = Repository.PathOf("patches/clients/max");

    [Theory]
    [InlineData("livescales.maxpat")]
    [InlineData("livescales.maxhelp")]
    [InlineData("livescales-prefix.maxpat")]
    [InlineData("livescales-prefix.maxhelp")]
    public void Every_cord_joins_an_outlet_to_an_inlet_and_no_object_is_left_loose(string file)
    {
        var boxes = Parts(file, "boxes", "box").ToDictionary(box => (string)box["id"]!);
        var loose = boxes.Keys.Where(id => (string?)boxes[id]["maxclass"] != "comment").ToHashSet();
        foreach (var cord in Parts(file, "lines", "patchline"))
        {
            foreach (var (end, count) in new[] { ("source", "numoutlets"), ("destination", "numinlets") })
            {
                var id = (string)cord[end]![0]!;
                Assert.InRange((int)cord[end]![1]!, 0, (int)boxes[id][count]! - 1);
                loose.Remove(id);
            }
        }
        Assert.Empty(loose);
    }

    [Needs("node")]
    public void The_help_patch_is_answered_at_its_named_port_and_the_script_joins_parts_and_rows()
    {
        using var server = new LiveServer();
        using var udpreceive = new UdpClient(new IPEndPoint(IPAddress.Loopback, 0));
        udpreceive.Client.ReceiveTimeout = (int)LiveServer.Patience.TotalMilliseconds;
        var replies = new List<Reply>();
        var messages = Parts("livescales.maxhelp", "boxes", "box").Select(box => (string?)box["text"] ?? "")
            .Where(text => text.StartsWith('/'))
            .Concat(["/query/list/series 1000 0 1", "/query/scale/permutations 0 2 4 5 7 9 edo 12", "/tuning/edo 0"]);
        foreach (var words in messages.Select(text => text.Split(' ')))
        {
            server.Client.Send("/client/port", ((IPEndPoint)udpreceive.Client.LocalEndPoint!).Port);
            server.Client.Send(Message(words[0], words[1..].Select(AsMaxTypesIt)));
            for (var isAnswered = !words[0].StartsWith("/query", StringComparison.Ordinal); !isAnswered;)
            {
                var reply = Receive();
                isAnswered = reply.Address.Count('/') < 4 || Equals(reply.Arguments[0], reply.Arguments[1]);
            }
        }
        Receive();

        var lines = RunScript("livescales.js", replies);
        Assert.Equal("0 scale/interval_vector 2 5 4 3 6 1", lines[0]);
        Assert.Equal(2 + 128, lines[1].Split(' ').Length);
        Assert.Equal(["1 clear", "1 1 0 2 4 7 9", "1 2 0 2 5 7 10"], lines[2..5]);
        Assert.Equal($"0 list/series {string.Join(' ', Enumerable.Range(0, 1000))}", lines[8]);
        Assert.Equal(720, JsonNode.Parse(lines[9].Split(' ')[2])!.AsArray().Count);
        Assert.StartsWith("2 /tuning/edo ", lines[10]);

        Reply Receive()
        {
            IPEndPoint? from = null;
            var packet = udpreceive.Receive(ref from);
            Assert.Equal(0, packet.Length % 4);
            replies.Add(Reply.From(packet));
            return replies[^1];
        }
    }

    [Needs("node")]
    public void The_prefixed_messages_of_the_help_patch_reach_the_part_and_its_news_keeps_the_prefix()
    {
        const string Help = "livescales-prefix.maxhelp";
        var texts = Parts(Help, "boxes", "box").ToDictionary(box => (string)box["id"]!, box => (string?)box["text"]);
        var messages =
            from cord in Parts(Help, "lines", "patchline")
            where texts[(string)cord["destination"]![0]!] == "livescales-prefix bass"
            let words = texts[(string)cord["source"]![0]!]!.Split(' ')
            where !words[0].StartsWith("/query", StringComparison.Ordinal)
            select new Reply(words[0], [.. words[1..].Select(AsMaxTypesIt)]);
        var host = new SimulatedHost();
        host.Send("/parts/add", "bass");

        foreach (var words in RunScript("livescales-prefix.js", messages, "bass").Select(line => line.Split(' ')))
            host.Send(Message(words[1], words[2..].Select(AsMaxTypesIt)));
        host.Send("/part/bass/tuning/edo", 1000);
        host.Send("/part/bass/subscribe", "tuning");
        host.Play(0.1);

        var lines = RunScript("livescales.js", host.Replies());
        Assert.All(lines, line => Assert.StartsWith("0 part/bass/news/", line));
        Assert.Matches(@"^0 part/bass/news/meter 0\.\d+$", lines[^1]);
        var tuning = Assert.Single(lines, line => line.Contains("/tuning", StringComparison.Ordinal));
        Assert.Equal(2 + 1000, tuning.Split(' ').Length);
    }

    /// <summary>Gives messages to a script of the kit, and returns a line for each that leaves by an outlet.</summary>
    private static string[] RunScript(string script, IEnumerable<Reply> messages, params string[] arguments)
    {
        using var scratch = new Scratch();
        var file = scratch.Write("messages.json", JsonSerializer.Serialize(messages));
        string[] words = [Programs.PathOf("max-js.cjs"), $"{Folder}/{script}", file, .. arguments];
        using var node = new OutsideProgram("node", words);
        return node.Finish().Split('\n');
    }

    private static object AsMaxTypesIt(string word) =>
        int.TryParse(word, out var whole) ? whole : float.TryParse(word, null, out var number) ? number : word;

    private static IEnumerable<JsonNode> Parts(string file, string list, string kind) =>
        JsonNode.Parse(File.ReadAllText($"{Folder}/{file}"))!["patcher"]![list]!.AsArray().Select(item => item![kind]!);
}
