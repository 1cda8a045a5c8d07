using LiveScales.Script.Recovery;
using LiveScales.Theory;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Loads a server's patch when the worker starts and whenever it is saved. After a restart or a resume it brings the
/// music back, typed or not, without undoing what the performer has changed. All of it runs on the scripts' queue.
/// </summary>
/// <param name="scripts">The scripts to load it into.</param>
/// <param name="path">The full path of the patch's file, or null if the server has none.</param>
/// <param name="keeper">Keeps what is playing for the next worker.</param>
internal sealed class PatchLoader(ScriptHost scripts, string? path, PatchKeeper keeper)
{
    /// <summary>
    /// Typed code is brought back this many times in quick succession, and is then taken for the cause.
    /// </summary>
    public const int MostRecentRestarts = 3;

    private string? Name => Path.GetFileName(path);

    /// <summary>Loads the file. If it has a mistake, the version that played before comes back in its place.</summary>
    /// <param name="earlier">What the last worker or server played, if anything.</param>
    public void LoadFirst(PlayedPatch? earlier)
    {
        var first = ChooseWhatReturns(earlier);
        keeper.Begin(first);
        if (first.Scripts.Steps is [])
            TryLoad(TryRead(), "Loaded");
        else
            Restore(first);
        keeper.KeepChanges();
    }

    public void Reload()
    {
        TryLoad(TryRead(), "Reloaded");
        keeper.KeepChanges();
    }

    private PlayedPatch ChooseWhatReturns(PlayedPatch? earlier)
    {
        if (earlier is null || earlier.Path != path)
            return new PlayedPatch(path, KeptScripts.None, HasComeIn: false, RecentRestarts: 0);
        // Only a worker is restarted with the clock running. A server is started by hand, and so never in a loop.
        var restarts = scripts.ClockReport.State.IsRunning ? earlier.RecentRestarts + 1 : 0;
        if (!earlier.Scripts.HasTypedLines())
            return earlier with { RecentRestarts = 0 };
        if (restarts <= MostRecentRestarts)
            return earlier with { RecentRestarts = restarts };
        scripts.Fail("the worker keeps stopping, so what was typed has not been brought back");
        return earlier with { Scripts = earlier.Scripts.WithoutTypedLines(), RecentRestarts = 0 };
    }

    private void Restore(PlayedPatch earlier)
    {
        var code = TryRead();
        var restoration = scripts.Restore(earlier.Scripts, code);
        var lastGood = restoration.PatchEffects is null ? null : earlier.Scripts.FindPatch()?.Code;
        if (code == lastGood || !TryLoad(code, "Loaded"))
        {
            var barSeconds = scripts.Runtime!.ResumePatch(restoration, earlier.HasComeIn);
            if (earlier.HasComeIn)
                keeper.NoteReturn();
            else
                keeper.NoteLoad(barSeconds);
            if (lastGood is not null)
                scripts.Print(code == lastGood ? $"Loaded {Name}" : $"Went back to the last good version of {Name}");
        }
        scripts.Runtime!.ResumeTyped(restoration);
        if (earlier.Scripts.HasTypedLines())
            scripts.Print("Brought back what was typed");
    }

    /// <returns>Null if there is no file, or it cannot be read.</returns>
    private string? TryRead()
    {
        try
        {
            return path is null ? null : PatchFile.Read(path);
        }
        catch (InputException error)
        {
            scripts.Fail(error.Message);
            return null;
        }
    }

    private bool TryLoad(string? code, string verb)
    {
        if (code is null)
            return false;
        try
        {
            keeper.NoteLoad(scripts.Load(Name!, code));
            scripts.Print($"{verb} {Name}");
            return true;
        }
        catch (InputException error)
        {
            scripts.Fail(error.Message);
            return false;
        }
    }
}
