using LiveScales.Theory.Catalogue;

namespace LiveScales.Fuzz;

/// <summary>Keeps the files that inputs name in one scratch folder.</summary>
internal static class ScratchFiles
{
    private static readonly string Scratch = Directory.CreateDirectory("scratch").FullName;

    /// <summary>Whatever an input names, it gets one file, of the kind that it asked for.</summary>
    public static CallContext Context => new()
    {
        Random = new Random(1),
        Caller = FakeQueryServer.Caller,
        ResolvePath = path => Path.Combine(Scratch, "named" + Array.Find(Files.TuningKinds, path.EndsWith)),
    };

    public static string Save(string name, ReadOnlySpan<byte> bytes)
    {
        var path = Path.Combine(Scratch, name);
        File.WriteAllBytes(path, bytes);
        return path;
    }
}
