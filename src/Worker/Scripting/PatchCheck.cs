using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Scripting;

/// <summary>Finds the mistakes in a patch before it is needed, by running it where it reaches nobody.</summary>
internal static class PatchCheck
{
    /// <summary>Checks a song's patch, if it has one, among that song's parts and tunings.</summary>
    /// <exception cref="InputException">With the file, line and column.</exception>
    public static void Run(Song song)
    {
        if (song.Patch is { } patch)
            Run(patch, StateCopy.Of(song.UnpackInto(new InstrumentState()), header: default, songs: []));
    }

    /// <exception cref="InputException">With the file, line and column.</exception>
    public static void Run(SongPatch patch, StateCopy state)
    {
        var mirror = new StateMirror();
        mirror.Follow(state);
        var nowhere = new DiscardedOutput();
        var scripts = new ScriptHost(new HostConnection(nowhere), mirror, nowhere, isInline: true)
        {
            SongPatchPath = patch.Path,
        };
        scripts.Check(Path.GetFileName(patch.Path), patch.Code);
    }
}
