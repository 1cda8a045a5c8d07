using LiveScales.Engine;
using LiveScales.Live;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;
using LiveScales.Worker.Queries;
using static System.FormattableString;

namespace LiveScales.Bench.Growth;

/// <summary>What the growth benchmark asks for. A query runs from its typed line to its reply's packets.</summary>
internal sealed class Jobs(string folder)
{
    private static readonly string Sparse = Row(40, i => i * i * 3 / 4 + i) + " edo 1200";
    private static readonly string Dense = Row(60, i => i * 6 / 5) + " 71 edo 73";

    public (string Name, int Size, Func<int, Action> Prepare)[] Growing =>
    [
        ("Scala file, steps", 100, size => Load("a.scl", $"x\n{size}\n" + Cents(size))),
        ("Plain list of cents, steps", 100, size => Load("a.txt", Cents(size))),
        ("Cue file, lines", 1000, Cues),
        ("Table read, rows", 1000,
            size => Ask($"list/newFromFile '{Save("a.csv", Lines(size, i => $"{i},re,{i}.5"))}' ,")),
        ("`list/sort`, items", 1000, size => Ask("list/sort " + Row(size, i => i * 7919 % size))),
        ("`list/flop`, items", 1000, size => Ask($"list/flop [[{Row(size, i => i).Replace(' ', ',')}],[0,1]]")),
        ("`list/integrate`, items", 1000, size => Ask("list/integrate " + Row(size, i => i))),
        ("Bundle, notes", 100, Bundle),
    ];

    public (string Name, Action Run)[] Refused =>
    [
        ("A tuning file of 2 MB", Load("large.scl", new string('\n', 2 << 20))),
        ("A list of 100,000 cents", Load("long.txt", Lines(100_000, i => $"{i}.5"))),
        ("A table of 4 million cells", Ask($"list/newFromFile '{Save("large.csv", Lines(4_000_000, _ => "1"))}' ,")),
        ("`list/iota` 1000 by 1000 by 1000", Ask("list/iota 1000 1000 1000")),
        ("A reply of 19 MB", Ask("scale/permutations 0 1 2 3 4 5 6 7 8 9 limit 900000")),
        ("`permutations` of 40 notes", Ask("scale/permutations " + Sparse)),
        ("`n_chords`, 20 of 40", Ask($"scale/n_chords {Sparse} n 20")),
        ("`neighborhood`, 20 of 40", Ask($"scale/neighborhood {Sparse} alterations 20")),
        ("`necklace_family_members` of 40", Ask("scale/necklace_family_members " + Sparse)),
        ("`quality_with_intervals`, all of 61", Ask($"scale/quality_with_intervals {Dense} intervals 5 7")),
        ("`diagnostic_combinations`, a page of 61", Ask($"scale/diagnostic_combinations {Dense} limit 5")),
        ("`minimal_diagnostic_combination` of 61", Ask("scale/minimal_diagnostic_combination " + Dense)),
    ];

    private static string Row(int count, Func<int, int> item) =>
        string.Join(' ', Enumerable.Range(0, count).Select(item));

    private static string Lines(int count, Func<int, string> line) =>
        string.Join('\n', Enumerable.Range(1, count).Select(line));

    private static string Cents(int steps) => Lines(steps, i => Invariant($"{1200.0 * i / steps:0.000}"));

    private static Action Ask(string line) => () =>
    {
        var words = Word.Split(line);
        var query = Query.FromRow(Functions.All[DataType.Text(words[0])!], words.Skip(1));
        GC.KeepAlive(OscReply.Packets("/reply", query, query.Call(new CallContext())));
    };

    private static Action Bundle(int notes)
    {
        var synth = new Synth(48000, voices: 64);
        var instrument = new LiveInstrument(synth, new SimulatedClock(synth));
        var messages = Enumerable.Range(0, notes).Select(i => OscData.Message("/note/play", "key", 40 + i % 40));
        var bundle = OscPacket.Bundle(OscTime.Immediately, [.. messages]);
        return () =>
        {
            instrument.Receive(bundle, default);
            synth.Drain();
        };
    }

    private Action Cues(int lines)
    {
        var path = Save("a.cues", Lines(lines, i => $"{i * 7 % lines} /note/play key {40 + i % 40} dur 0.5"));
        return () => CueFile.Read(path);
    }

    private Action Load(string name, string text)
    {
        var path = Save(name, text);
        return () => TuningFile.Load(path);
    }

    private string Save(string name, string text)
    {
        var path = Path.Combine(folder, name);
        File.WriteAllText(path, text);
        return path;
    }
}
