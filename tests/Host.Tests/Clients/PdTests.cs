using System.Text.RegularExpressions;
using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;
using LiveScales.Host.Rendering;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Cues;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Tests.Clients;

/// <summary>The real Pd, without its window.</summary>
[Collection(Programs.OneAtATime)]
public sealed class PdTests : IDisposable
{
    private static readonly string Folder = Repository.PathOf("patches/clients/pd");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Needs("pd")]
    public void The_help_patch_plays_retunes_and_gets_its_answers()
    {
        string[] printed;
        using (var server = new LiveServer(["--record", scratch.PathOf("take.wav")]))
        {
            // The help patch, with a loadbang to click its messages and a few more.
            var help = File.ReadAllLines($"{Folder}/livescales-help.pd").Select(line => line
                .Replace("livescales 57130;", $"livescales {server.Port};", StringComparison.Ordinal)).ToList();
            var boxes = help.FindAll(line => Regex.IsMatch(line, "^#X (?!connect)"));
            var loadbang = boxes.Count;
            var more = boxes.Count + 1;
            help.AddRange([
                "#X obj 0 0 loadbang;",
                @"#X msg 0 0 /query/list/series 1000 0 1 \, /eval 1+2 \, /subscribe scale \, /tuning/edo 0;",
                $"#X connect {more} 0 {boxes.FindIndex(box => Regex.IsMatch(box, @"livescales \d+;"))} 0;",
                .. boxes.Index().Where(box => Regex.IsMatch(box.Item, @"^#X msg \d+ \d+ /(?!panic)"))
                    .Select(box => box.Index).Append(more).Select(box => $"#X connect {loadbang} 0 {box} 0;"),
            ]);
            using var pd = Start(help);
            foreach (var text in new[] { "row: 0 3 5 7 10", "list/series", "answer: eval 3", "error: /tuning/edo" })
                pd.WaitForOutput(text);
            pd.WaitForOutput("answer: scale/interval_vector 2 5 4 3 6 1");
            pd.WaitForOutput("answer: news/scale 0 1 2 3 4 5 6");
            server.LetPlay(1);
            printed = pd.Output.Split('\n');
        }
        Assert.Contains($"answer: list/series {string.Join(' ', Enumerable.Range(0, 1000))}", printed);
        Assert.Equal(5, printed.Count(line => line.StartsWith("row: ", StringComparison.Ordinal)));
        Assert.All(printed, line => Assert.Matches("^(answer: |row: |error: /tuning/edo)", line));
        var take = Sound.Read(scratch.PathOf("take.wav"));
        var onset = (double)take.Onset / take.Rate;
        take.From(onset + 0.5, onset + 0.9).HasPitches(0.1, Sound.StepHz(0), Sound.StepHz(0) * 3 / 2);
    }

    [Needs("pd")]
    public void The_prefix_help_patch_plays_a_part_and_gets_its_answers_and_news()
    {
        using var server = new LiveServer();
        var help = File.ReadAllLines($"{Folder}/livescales-prefix-help.pd").Select(line => line
            .Replace("livescales 57130;", $"livescales {server.Port};", StringComparison.Ordinal)).ToList();
        var boxes = help.FindAll(line => Regex.IsMatch(line, "^#X (?!connect)"));
        int BoxWith(string pattern) => boxes.FindIndex(box => Regex.IsMatch(box, pattern));
        var loadbang = boxes.Count;
        var more = boxes.Count + 1;
        var printMeter = boxes.Count + 2;
        help.AddRange([
            "#X obj 0 0 loadbang;",
            @"#X msg 0 0 /tuning/edo 1000 \, /subscribe tuning parts \, /tuning/edo 0;",
            "#X obj 0 0 print meter;",
            $"#X connect {more} 0 {BoxWith("livescales-prefix bass;")} 0;",
            $"#X connect {BoxWith("route part/bass/news/meter")} 0 {printMeter} 0;",
            .. boxes.Index().Where(box => Regex.IsMatch(box.Item, @"^#X msg \d+ \d+ /"))
                .Select(box => box.Index).Append(more).Select(box => $"#X connect {loadbang} 0 {box} 0;"),
        ]);

        using var pd = Start(help);

        pd.WaitForOutput("answer: tuning/cents 0 63.1579 ");
        pd.WaitForOutput("answer: part/bass/news/mix level 0.7 pan -0.3 mute 0");
        pd.WaitForOutput(" 1198.8 1200");
        pd.WaitForOutput("error: /part/bass/tuning/edo ");
        pd.WaitForOutput("meter: 0.0");
        pd.WaitForOutput("answer: song/list 2");
        pd.WaitForOutput("answer: song/load chorus");
        server.Client.Send("/parts/remove", "bass");
        pd.WaitForOutput("answer: part/bass/news/removed");
        var printed = pd.Output.Split('\n');
        Assert.All(printed, line => Assert.Matches("^(answer: |meter: |error: /part/bass/tuning/edo|$)", line));
        var tuning = Assert.Single(printed, line => line.Contains("/news/tuning", StringComparison.Ordinal));
        Assert.Equal(2 + 1000, tuning.Split(' ').Length);
    }

    [Needs("pd")]
    public void The_reply_to_every_functions_example_passes_through_oscparse()
    {
        var host = new SimulatedHost();
        var context = new CallContext { ResolvePath = scratch.PathOf };
        var worker = new InlineWorker(host.Instrument, context, new RecordedLog());
        WriteTheFilesThatExamplesName();
        using var server = new LiveServer();
        var packets = new List<byte[]>();
        host.Sent += packet => packets.Add(packet);
        // Those that need a callback are for scripts alone, since a message cannot hold one.
        var functions = Functions.All.Functions.Where(function => function.Parameters.All(parameter =>
            parameter.IsOptional || !parameter.Type.Expected.StartsWith("a function", StringComparison.Ordinal)));
        foreach (var function in functions)
        {
            // This worker has no server of its own to listen to, so it is given one.
            var port = function.Name == "server/spectrum" ? $"port {server.Port}" : "";
            if (function.Name == "list/writeFile")
                File.Delete(scratch.PathOf("rows.csv"));
            host.Send(CueFile.Encode(Word.Split($"/query/{function.Name} {function.Example} {port}"), new OscWriter()));
            worker.Pump();
        }
        using var pd = Start([
            "#N canvas 0 0 400 300 12;", "#X obj 0 0 loadbang;",
            $@"#X msg 0 0 {string.Join(@" \, ", packets.Select(packet => string.Join(' ', packet)))} \; pd quit;",
            "#X obj 0 0 oscparse;", "#X obj 0 0 list length;", "#X obj 0 0 print atoms;",
            .. Enumerable.Range(0, 4).Select(box => $"#X connect {box} 0 {box + 1} 0;"),
        ]);
        var replies = packets.ConvertAll(packet => Reply.From(packet));
        Assert.Empty(replies.FindAll(reply => reply.Address == "/error").ConvertAll(reply => reply.ToString()));
        Assert.Equal(
            replies.Select(reply => $"atoms: {reply.Address.Count('/') + reply.Arguments.Count}"),
            pd.Finish().Split('\n'));
        Assert.Equal(
            functions.Select(function => function.Name),
            replies.Select(reply => Regex.Match(reply.Address, "^/reply/([^/]+/[^/]+)").Groups[1].Value).Distinct());
    }

    private void WriteTheFilesThatExamplesName()
    {
        Directory.CreateDirectory(scratch.PathOf("scales"));
        scratch.Write("meantone.scl", "Meantone\n2\n696.6\n2/1\n");
        scratch.Write("white.kbm", "0\n0\n127\n60\n69\n440\n0\n");
        scratch.Write("rows.csv", "1,2\n3,4\n");
        using var take = new WavWriter(scratch.PathOf("take.wav"), 48000, AudioBuffer.Stereo);
        take.Write(new AudioBuffer(AudioBuffer.Stereo, 48000).Block);
    }

    private OutsideProgram Start(IEnumerable<string> patch) => new("pd", [
        "-nogui", "-nosound", "-nomidi", "-noprefs", "-nrt", "-stderr", "-path", Folder,
        scratch.Write("test.pd", string.Join('\n', patch) + "\n")]);
}
