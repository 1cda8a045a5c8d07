using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Worker.Queries;

/// <summary>The songs and the set list, as <c>server/songs</c> gives them.</summary>
/// <param name="Song">The song that was last recalled, or null.</param>
/// <param name="Number">The place in the set list, from 1, or null before its first song.</param>
/// <param name="Coming">The song that waits for the bar, or null.</param>
/// <param name="Timing">When a recall that does not say takes over.</param>
/// <param name="List">The names in the set list, in order.</param>
/// <param name="Songs">Every song that is in memory.</param>
internal sealed record SongsDescription(
    string? Song, int? Number, string? Coming, SongTiming Timing, string[] List, SongsDescription.Item[] Songs)
{
    public static SongsDescription Of(InstrumentState state)
    {
        var list = state.SetList;
        return new SongsDescription(
            OrNull(list.CurrentSong),
            list.Place == SetList.BeforeFirst ? null : list.Place + 1,
            OrNull(list.ComingSong),
            list.Timing ?? SongTiming.Now,
            list.Entries.ToArray(),
            Array.ConvertAll(
                state.Songs.All.ToArray(),
                song => new Item(song.Name, song.Tempo?.Bpm, song.Patch?.Path, OrNull(song.File))));
    }

    private static string? OrNull(string text) => text == "" ? null : text;

    /// <summary>An item describes one song. Whatever the song lacks is null.</summary>
    internal sealed record Item(string Name, double? Bpm, string? Patch, string? File);
}
