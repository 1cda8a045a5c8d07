using LiveScales.Engine.Voices;
using LiveScales.Host.Tests;
using LiveScales.Live.SuperCollider;
using LiveScales.Protocol.Addresses;
using LiveScales.Theory.Catalogue;
using SharpFuzz;

namespace LiveScales.Fuzz;

/// <summary>Sets out what afl-fuzz needs, and keeps the files that inputs name in one scratch folder.</summary>
internal static class Workshop
{
    private static readonly string[] Assemblies =
    [
        "livescales", "LiveScales.Engine", "LiveScales.Live", "LiveScales.Midi", "LiveScales.Osc",
        "LiveScales.Protocol", "LiveScales.Theory", "LiveScales.Worker",
    ];

    private static readonly string[] Numbers =
        ["0", "-1", "0.5", "1e9", "1e308", "1e-308", "2147483647", "-2147483648", "4096", "1/0", "NaN", "null", "[]"];

    private static readonly string Scratch = Directory.CreateDirectory("scratch").FullName;

    /// <summary>Whatever an input names, it gets one file, of the kind that it asked for.</summary>
    public static CallContext Context => new()
    {
        Random = new Random(1),
        Caller = StandInServer.Caller,
        ResolvePath = path => Path.Combine(Scratch, "named" + Array.Find(Files.TuningKinds, path.EndsWith)),
    };

    public static string Save(string name, ReadOnlySpan<byte> bytes)
    {
        var path = Path.Combine(Scratch, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    /// <summary>Writes the seeds and the dictionary, and instruments the copy of this program in FOLDER/bin.</summary>
    public static void Prepare(Target target, string folder)
    {
        var seeds = Directory.CreateDirectory(Path.Combine(folder, "seeds")).FullName;
        foreach (var (index, seed) in target.Seeds().Index())
            File.WriteAllBytes(Path.Combine(seeds, $"{index}"), seed);
        string[] words =
        [
            .. Numbers, .. NoteParameters.Names, .. AddressBook.Names.Where(Samples.IsOurs),
            .. ScsynthCommands.Supported.Keys,
        ];
        File.WriteAllLines(Path.Combine(folder, "words"), words.Select(word => $"\"{word}\""));

        // The sample loops would be slow to trace, and take the same branches whatever the input.
        static bool IsTraced(string type) => !type.Contains(".Kernel.") && !type.Contains(".Output.");
        foreach (var name in Assemblies)
            Fuzzer.Instrument(Path.Combine(folder, "bin", name + ".dll"), IsTraced, Options.Value);
    }
}
