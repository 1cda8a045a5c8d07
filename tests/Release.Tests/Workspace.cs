namespace LiveScales.Release.Tests;

/// <summary>A temporary copy of a release's inputs, in which the executable renders and saves.</summary>
internal sealed class Workspace : IDisposable
{
    /// <summary>This stands for the workspace's folder in a pinned state file.</summary>
    private const string FolderPlaceholder = "{folder}";

    private readonly Scratch scratch = new();

    public Workspace(PinnedRelease release)
    {
        // Patches are kept as .js.txt, so that no linter or type checker ever asks for a change to them.
        foreach (var path in Directory.GetFiles(release.PathOf("inputs")))
            File.Copy(path, PathOf(Path.GetFileName(path).Replace(".js.txt", ".js")));
    }

    public string Folder => scratch.Folder;

    private string FolderInJson => Folder.Replace(@"\", @"\\");

    public string PathOf(string file) => scratch.PathOf(file);

    /// <summary>Runs `render`, with the lanes of LIVESCALES_LANES unless the arguments choose their own.</summary>
    public Rendering Render(params string[] arguments)
    {
        var lanes = Environment.GetEnvironmentVariable("LIVESCALES_LANES");
        if (lanes is not null && !arguments.Contains("--lanes"))
            arguments = [.. arguments, "--lanes", lanes];
        var printed = Executable.RunIn(Folder, ["render", .. arguments, "--seed", "1", "-o", "output.wav"]);
        return new Rendering(Fingerprint.Of(Sound.Read(PathOf("output.wav"))), printed);
    }

    /// <summary>Runs `render` after editing the text of its first argument, which is the score.</summary>
    public Fingerprint RenderEdited(string[] arguments, Func<string, string> edit)
    {
        scratch.Write(arguments[0], edit(File.ReadAllText(PathOf(arguments[0]))));
        return Render(arguments).Fingerprint;
    }

    /// <summary>Runs the cue file that sets a state up, and gives the text of the state file that follows.</summary>
    public string SetUpAndSave(string state)
    {
        File.AppendAllText(PathOf($"state-{state}.cues"), "0.2 /state/save saved.json\n");
        Render($"state-{state}.cues", "--seconds", "0.25");
        return ReadSavedState();
    }

    /// <summary>Loads the text of a state file, saves it again, and plays phrase.cues.</summary>
    public Fingerprint LoadSaveAndPlay(string stateText)
    {
        scratch.Write("loaded.json", stateText.Replace(FolderPlaceholder, FolderInJson));
        var phrase = File.ReadAllText(PathOf("phrase.cues"));
        scratch.Write("load.cues", $"0 /state/load loaded.json\n0.05 /state/save saved.json\n{phrase}");
        return Render("load.cues", "--seconds", "1").Fingerprint;
    }

    /// <summary>Gives the text of the state that was saved last, with the placeholder for this folder.</summary>
    public string ReadSavedState() =>
        File.ReadAllText(PathOf("saved.json")).Replace($@"{FolderInJson}\\", $"{FolderInJson}/")
            .Replace(FolderInJson, FolderPlaceholder);

    public void Dispose() => scratch.Dispose();
}

/// <summary>The sound of a render, and the lines that it printed.</summary>
internal sealed record Rendering(Fingerprint Fingerprint, string[] Printed)
{
    /// <summary>The OSC messages that the render answered with.</summary>
    public IEnumerable<string> Replies => Printed.Where(line => line.StartsWith('/')).Select(line => line.TrimEnd());
}
