using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Theory;

namespace LiveScales.Worker.StateFiles;

/// <summary>The set list of a state file.</summary>
/// <param name="Entries">The names of its songs, in order.</param>
/// <param name="Number">The place in it, from 1, or null before the first song.</param>
/// <param name="Song">The song that was last recalled, or null.</param>
/// <param name="Patch">The path of the song's patch that was playing, or null.</param>
internal sealed record SavedSetList(string[] Entries, int? Number = null, string? Song = null, string? Patch = null)
{
    public static SavedSetList Of(SetList list) => new(
        list.Entries.ToArray(),
        list.Place == SetList.BeforeFirst ? null : list.Place + 1,
        list.CurrentSong == "" ? null : list.CurrentSong,
        list.PatchPath == "" ? null : list.PatchPath);

    /// <exception cref="InputException">The state's set list names a song that the state lacks.</exception>
    public static void RequireSongsOf(InstrumentState state)
    {
        foreach (var entry in state.SetList.Entries)
        {
            if (state.Songs.Find(entry) is null)
                throw new InputException($"the set list names '{Spelling.Shorten(entry)}', which is not a song");
        }
    }

    /// <param name="list">The list to set.</param>
    /// <param name="folder">The folder of the file.</param>
    /// <exception cref="InputException">It has a fault.</exception>
    public void CopyTo(SetList list, string folder)
    {
        if (Entries.Length > SetList.MostEntries || Entries.Contains(null))
            throw new InputException($"a set list holds the names of at most {SetList.MostEntries} songs");

        if (Number < 1 || Number > Entries.Length)
            throw new InputException($"the set list has {Entries.Length} songs, so its number cannot be {Number}");

        list.Replace(Entries);
        list.MoveTo(Song ?? "", (Number ?? 0) - 1);
        list.PatchPath = Patch is null ? "" : SongPatchFile.Find(Patch, folder);
    }
}
