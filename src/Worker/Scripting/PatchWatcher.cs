using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Songs;
using LiveScales.Theory;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Files;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Watches the server's patch and those of its songs. One that is playing is loaded again when it is saved, and a song
/// that is not playing is given the new text if that has no mistake.
/// </summary>
/// <param name="scripts">The scripts.</param>
/// <param name="ownPath">The full path of the server's patch, or null if it has none.</param>
/// <param name="loader">Loads what is to play.</param>
/// <param name="mirror">The host's state.</param>
/// <param name="host">Keeps the songs.</param>
internal sealed class PatchWatcher(
    ScriptHost scripts, string? ownPath, PatchLoader loader, StateMirror mirror, HostConnection host)
{
    public void Start() => new FileWatcher().Start(ListPaths, saved => Array.ForEach(saved, TakeSave));

    private string[] ListPaths() =>
        [.. mirror.Current.Songs.Select(song => song.Patch?.Path).Append(ownPath).OfType<string>()];

    /// <summary>A patch is checked here, on the watcher's thread, so that the music does not wait for that.</summary>
    private void TakeSave(string path)
    {
        try
        {
            if (path == (scripts.SongPatchPath ?? ownPath))
                scripts.Queue.Add(loader.Reload);
            else if (path == ownPath)
                ReturnToOwn(new SongPatch(path, PatchFile.Read(path)));
            else if (Array.Find(mirror.Current.Songs, song => song.Patch?.Path == path) is { } song)
                Update(song with { Patch = SongPatchFile.Read(path) });
        }
        catch (InputException error)
        {
            host.SendError(Origin.Server.Sender, ScriptAddresses.Patch, error);
        }
    }

    private void ReturnToOwn(SongPatch patch)
    {
        PatchCheck.Run(patch, mirror.Current);
        scripts.Queue.Add(loader.ReturnToOwn);
    }

    private void Update(Song song)
    {
        PatchCheck.Run(song);
        host.Send(PipeMessageKind.SongPatchSaved, Origin.Server, song.Patch!);
        scripts.Print($"Read {Path.GetFileName(song.Patch!.Path)} for {song.Name}");
    }
}
