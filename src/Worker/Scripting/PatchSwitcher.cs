using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Songs;
using LiveScales.Script.Interpreter;
using LiveScales.Theory;
using LiveScales.Worker.Connection;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Puts a song's patch in the place of the one that is playing. A song without one plays the server's own. All of it
/// runs on the scripts' queue.
/// </summary>
/// <param name="scripts">The scripts.</param>
/// <param name="mirror">The state as the scripts see it.</param>
/// <param name="host">Is told when the old patch has sent its last.</param>
internal sealed class PatchSwitcher(ScriptHost scripts, StateMirror mirror, HostConnection host)
{
    /// <summary>Is raised when another patch has been put in place, even if it has failed.</summary>
    public event Action? Switched;

    public void Change(SongChange change)
    {
        if (change.Song != "")
            scripts.Print($"Song: {change.Song}");

        if (!change.ReplacesPatch)
        {
            KeepPlaying(change.BarBeat);
            return;
        }

        scripts.HandOver(change.BarBeat, change.PatchPath == "" ? null : change.PatchPath);
        host.Send(PipeMessageKind.PatchReplaced, Origin.Server);
        if (Array.Find(mirror.Current.Songs, song => song.Name == change.Song) is { } coming)
            mirror.Foresee(coming, change.Recalls);

        Play(setsTempo: !change.HasTempo);
    }

    /// <summary>Starts the patch that is to be playing, without the settings that would undo the song.</summary>
    public void Play(bool setsTempo)
    {
        var leftOut = setsTempo ? EffectKinds.Settings : EffectKinds.Settings | EffectKinds.Clock;
        try
        {
            if (FindPlaying() is { } patch)
                scripts.Load(Path.GetFileName(patch.Path), patch.Code, EffectKinds.All & ~leftOut);
        }
        catch (InputException error)
        {
            scripts.Fail(error.Message);
        }

        Switched?.Invoke();
    }

    /// <summary>
    /// Gives the song's patch that is to be playing, or null if there is none or no song has its text.
    /// </summary>
    public SongPatch? FindKept()
    {
        var kept = scripts.SongPatchPath is { } path ? mirror.Current.State.Songs.FindPatch(path) : null;
        return kept is { Code: not "" } ? kept : null;
    }

    /// <summary>Gives the patch that is to be playing. Its file is read only if no song has its text.</summary>
    /// <exception cref="InputException">That file cannot be read.</exception>
    private SongPatch? FindPlaying() =>
        scripts.SongPatchPath is { } path ? FindKept() ?? SongPatchFile.Read(path) : scripts.OwnPatch;

    /// <summary>The notes before the bar are sent first, while the scripts still reckon in the old tempo.</summary>
    private void KeepPlaying(double? barBeat)
    {
        if (scripts.Runtime is not { } runtime)
            return;

        if (barBeat is { } beat)
            runtime.RunUntil(runtime.Scheduler.Clock.SecondsAt(beat));

        runtime.SynchronizeClock();
    }
}
