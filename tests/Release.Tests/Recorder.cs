namespace LiveScales.Release.Tests;

/// <summary>Writes a release's fixtures by running the executable under test. The `record` script starts it.</summary>
internal static class Recorder
{
    public static async Task<int> Main(string[] arguments)
    {
        if (arguments is not [var name] || !PinnedRelease.Names.Contains(name))
        {
            Console.Error.WriteLine("Name a folder of tests/Release.Tests that holds the folder `inputs`.");
            return 2;
        }
        var release = new PinnedRelease(name);
        foreach (var folder in new[] { "interface", "renders", "states" })
            Directory.CreateDirectory(release.PathOf(folder));
        await RecordInterface(release);
        RecordRenders(release);
        RecordStates(release);
        return 0;
    }

    private static async Task RecordInterface(PinnedRelease release)
    {
        WriteLines(release.PathOf("interface/addresses.txt"), ReferencePages.Addresses());
        WriteLines(release.PathOf("interface/functions.txt"), ReferencePages.Functions());
        WriteLines(release.PathOf("interface/note-parameters.txt"), ReferencePages.NoteParameters());
        WriteLines(release.PathOf("interface/commands.txt"), CommandHelp.Commands());
        WriteLines(release.PathOf("interface/script-names.txt"), ScriptDeclarations.Names());
        using var server = new RunningServer();
        WriteLines(release.PathOf("interface/server-fields.txt"), server.Fields());
        WriteLines(release.PathOf("interface/routes.txt"), await server.Routes());
    }

    private static void RecordRenders(PinnedRelease release)
    {
        foreach (var (name, arguments) in release.Renders)
        {
            using var workspace = new Workspace(release);
            var rendering = workspace.Render(arguments);
            Assert.True(rendering.Fingerprint.Peak > 0.01, $"The render {name} is all but silent.");
            rendering.Fingerprint.Write(release.PathOf($"renders/{name}.samples"));
            if (rendering.Replies.Any())
                WriteLines(release.PathOf($"renders/{name}.replies"), rendering.Replies);
            if (release.UsesReplacedReverb($"renders/{name}"))
            {
                var dry = workspace.RenderEdited(arguments, ReplacedReverb.WithoutSends);
                dry.Write(release.PathOf($"renders/{name}.dry.samples"));
            }
            else if (release.UsesMendedChoir($"renders/{name}"))
            {
                var pairs = workspace.RenderEdited(arguments, MendedChoir.WithPairs);
                pairs.Write(release.PathOf($"renders/{name}.pairs.samples"));
            }
            if (release.CorrectedScoreOf(name) is { } score)
                workspace.Render([score, .. arguments[1..]]).Fingerprint.Write(Path.ChangeExtension(score, "samples"));
        }
    }

    private static void RecordStates(PinnedRelease release)
    {
        foreach (var name in release.States)
        {
            using var workspace = new Workspace(release);
            var text = workspace.SetUpAndSave(name);
            File.WriteAllText(release.PathOf($"states/{name}.json"), text);
            workspace.LoadSaveAndPlay(text).Write(release.PathOf($"states/{name}.samples"));
            var savedAgain = workspace.ReadSavedState();
            if (StateComparison.Differences(text, savedAgain, new HashSet<string>()).Count > 0)
                File.WriteAllText(release.PathOf($"states/{name}.saved-again.json"), savedAgain);
            if (release.UsesReplacedReverb($"states/{name}"))
            {
                var dry = workspace.LoadSaveAndPlay(ReplacedReverb.WithoutSends(text));
                dry.Write(release.PathOf($"states/{name}.dry.samples"));
            }
        }
    }

    private static void WriteLines(string path, IEnumerable<object> lines) =>
        File.WriteAllText(path, string.Concat(lines.Select(line => $"{line}\n")));
}
