using LiveScales.Theory.Catalogue;

namespace LiveScales.Fuzz;

/// <summary>Keeps the files that inputs name in one scratch folder.</summary>
internal static class ScratchFiles
{
    private static readonly string Scratch = Directory.CreateDirectory("scratch").FullName;
    private static readonly string[] Kinds = [.. Files.TuningKinds, ".json", ".wav"];

    /// <summary>Whatever an input names, it gets one file, of the kind that it asked for.</summary>
    public static CallContext Context => new()
    {
        Random = new Random(1),
        Caller = FakeQueryServer.Caller,
        ResolvePath = path => Path.Combine(Scratch, "named" + Array.Find(Kinds, path.EndsWith)),
    };

    /// <summary>Leaves a good tuning, map and sound to be named, and nothing that an earlier input saved.</summary>
    public static void Reset()
    {
        foreach (var path in Directory.GetFiles(Scratch))
            File.Delete(path);
        Save("named.scl", "Triad\n3\n5/4\n3/2\n2/1\n"u8);
        Save("named.kbm", "2\n0\n127\n60\n60\n440\n3\n0\nx\n"u8);
        Save("named.wav", Samples.Sounds().First());
    }

    public static string Save(string name, ReadOnlySpan<byte> bytes)
    {
        var path = Path.Combine(Scratch, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
