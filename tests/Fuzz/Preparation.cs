using LiveScales.Engine.Voices;
using LiveScales.Live.SuperCollider;
using LiveScales.Protocol.Addresses;
using SharpFuzz;

namespace LiveScales.Fuzz;

/// <summary>Sets out what afl-fuzz needs.</summary>
internal static class Preparation
{
    private static readonly string[] Assemblies =
    [
        "livescales", "LiveScales.Engine", "LiveScales.Live", "LiveScales.Midi", "LiveScales.Osc",
        "LiveScales.Protocol", "LiveScales.Theory", "LiveScales.Worker",
    ];

    /// <summary>The sample loops would be slow to trace, and take the same branches whatever the input.</summary>
    private static readonly string[] UntracedNamespaces =
    [
        typeof(Engine.Blocks.AudioBuffer).Namespace!, typeof(Engine.Dsp.Tick).Namespace!,
        typeof(Engine.Effects.EffectRack).Namespace!, typeof(Engine.Models.ModelRegistry).Namespace!,
    ];

    private static readonly string[] Numbers =
        ["0", "-1", "0.5", "1e9", "1e308", "1e-308", "2147483647", "-2147483648", "4096", "1/0", "NaN", "null", "[]"];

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

        foreach (var name in Assemblies)
            Fuzzer.Instrument(Path.Combine(folder, "bin", name + ".dll"), IsTraced, Options.Value);
    }

    private static bool IsTraced(string type) =>
        !Array.Exists(UntracedNamespaces, name => type.StartsWith(name + ".", StringComparison.Ordinal));
}
