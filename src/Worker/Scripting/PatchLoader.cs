using LiveScales.Theory;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Loads a server's patch when the worker starts and whenever it is saved. After a restart or a resume it brings the
/// music back without undoing what the performer has changed. All of it runs on the scripts' queue.
/// </summary>
internal sealed class PatchLoader(ScriptHost scripts, string path)
{
    /// <summary>This long after a version's first bar, the host has told the worker of its settings.</summary>
    private const double SettlingSeconds = 0.1;

    /// <summary>The versions that have loaded, each with the time by which its settings are in the state.</summary>
    private readonly Queue<(PlayedPatch Patch, double Seconds)> comingIn = new();

    /// <summary>Raised when a version has come in.</summary>
    public event Action<PlayedPatch>? Played;

    /// <summary>Loads the file. If it has a mistake, the version that played before comes back in its place.</summary>
    /// <param name="earlier">What the last worker or server played, if anything.</param>
    public void LoadFirst(PlayedPatch? earlier)
    {
        var lastGood = earlier?.Path == path ? earlier.Code : null;
        if (!TryLoad(() => PatchFile.Read(path), lastGood, "Loaded") && lastGood is not null)
            TryLoad(() => lastGood, lastGood, "Went back to the last good version of");
    }

    public void Reload() => TryLoad(() => PatchFile.Read(path), playedCode: null, "Reloaded");

    public void Tick()
    {
        while (comingIn.TryPeek(out var next) && next.Seconds <= scripts.Now)
            Played?.Invoke(comingIn.Dequeue().Patch);
    }

    private bool TryLoad(Func<string> read, string? playedCode, string verb)
    {
        var name = Path.GetFileName(path);
        try
        {
            var code = read();
            var hasPlayed = code == playedCode;
            var barSeconds = scripts.Load(name, code, hasPlayed);
            var playedSeconds = hasPlayed ? scripts.Now : barSeconds + SettlingSeconds;
            comingIn.Enqueue((new PlayedPatch(path, code), playedSeconds));
            scripts.Print($"{verb} {name}");
            return true;
        }
        catch (InputException error)
        {
            scripts.Fail(error.Message);
            return false;
        }
    }
}
