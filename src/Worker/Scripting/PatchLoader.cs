using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Songs;
using LiveScales.Script.Recovery;
using LiveScales.Theory;
using LiveScales.Worker.Connection;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Loads a server's patch when the worker starts and whenever it is saved. After a restart or a resume it brings the
/// music back, typed or not, without undoing what the performer has changed. All of it runs on the scripts' queue.
/// </summary>
/// <param name="scripts">The scripts to load it into.</param>
/// <param name="path">The full path of the server's own patch, or null if it has none.</param>
/// <param name="keeper">Keeps what is playing for the next worker.</param>
/// <param name="switcher">Plays the patches of songs.</param>
/// <param name="host">Keeps the songs, and knows which of their patches plays.</param>
internal sealed class PatchLoader(
    ScriptHost scripts, string? path, PatchKeeper keeper, PatchSwitcher switcher, HostConnection host)
{
    /// <summary>
    /// Typed code is brought back this many times in quick succession, and is then taken for the cause.
    /// </summary>
    public const int MostRecentRestarts = 3;

    private string? PlayingPath => scripts.SongPatchPath ?? path;

    private string? Name => Path.GetFileName(PlayingPath);

    /// <summary>Loads the file. If it has a mistake, the version that played before comes back in its place.</summary>
    /// <param name="earlier">What the last worker or server played, if anything.</param>
    /// <param name="songPatchPath">The song's patch that the state has, or an empty string.</param>
    public void LoadFirst(PlayedPatch? earlier, string songPatchPath)
    {
        switcher.Switched += KeepSwitched;
        // A patch that the server is given for the first time runs, whichever song the state was in.
        var isNewPatch = path is not null && earlier?.Path != path;
        if (songPatchPath != "" && isNewPatch)
            host.Send(PipeMessageKind.OwnPatchLoaded, Origin.Server);
        else if (songPatchPath != "")
            scripts.SongPatchPath = songPatchPath;

        var hasMissedSong = !isNewPatch && earlier?.SongPatch != scripts.SongPatchPath;
        if (path is not null && (scripts.SongPatchPath is not null || hasMissedSong))
            scripts.OwnPatch = SongPatchFile.ReadIfPresent(path);

        var first = ChooseWhatReturns(hasMissedSong ? null : earlier);
        keeper.Begin(first);
        if (first.Scripts.Steps is not [])
            Restore(first);
        else if (hasMissedSong || scripts.SongPatchPath is not null)
            switcher.Play(setsTempo: false);
        else
            TryLoad(TryRead(), "Loaded");
        keeper.KeepChanges();
    }

    public void Reload()
    {
        TryLoad(TryRead(), "Reloaded");
        keeper.KeepChanges();
    }

    /// <summary>Loads the server's own patch, which has been saved, in the place of a song's.</summary>
    public void ReturnToOwn()
    {
        scripts.HandOver(barBeat: null, songPatchPath: null);
        host.Send(PipeMessageKind.OwnPatchLoaded, Origin.Server);
        Reload();
    }

    private void KeepSwitched()
    {
        keeper.NoteReturn();
        keeper.KeepChanges();
    }

    private PlayedPatch ChooseWhatReturns(PlayedPatch? earlier)
    {
        if (earlier is null || earlier.Path != path)
            return new PlayedPatch(path, KeptScripts.None, HasComeIn: false, RecentRestarts: 0, scripts.SongPatchPath);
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
        var code = switcher.FindKept()?.Code ?? TryRead();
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
            {
                KeepText(lastGood);
                scripts.Print(code == lastGood ? $"Loaded {Name}" : $"Went back to the last good version of {Name}");
            }
        }
        scripts.Runtime!.ResumeTyped(restoration);
        if (earlier.Scripts.HasTypedLines())
            scripts.Print("Brought back what was typed");
    }

    /// <summary>Keeps a version that has loaded, for the next song that plays it.</summary>
    private void KeepText(string code)
    {
        var patch = new SongPatch(PlayingPath!, code);
        if (scripts.SongPatchPath is null)
            scripts.OwnPatch = patch;
        else if (code.Length <= SongPatch.MostCharacters)
            host.Send(PipeMessageKind.SongPatchSaved, Origin.Server, patch);
    }

    /// <returns>Null if there is no file, or it cannot be read.</returns>
    private string? TryRead()
    {
        try
        {
            return PlayingPath is null ? null : PatchFile.Read(PlayingPath);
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
            KeepText(code);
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
