using System.Runtime.CompilerServices;
using LiveScales.Protocol.Songs;

namespace LiveScales.Worker.StateFiles;

/// <summary>Writes songs as a state file holds them. Each is written once, however often the state is saved.</summary>
internal sealed class SongTexts
{
    private readonly ConditionalWeakTable<Song, string> texts = [];

    public string[] Of(Song[] songs) => Array.ConvertAll(songs, song => texts.GetValue(song, Write));

    private static string Write(Song song)
    {
        var saved = SavedSong.Of(song, writePath: path => path);
        return (saved with { Name = song.Name, File = song.File == "" ? null : song.File }).ToText();
    }
}
