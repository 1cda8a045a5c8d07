using LiveScales.Protocol.Lyrics;
using LiveScales.Theory.Lyrics;

namespace LiveScales.Worker.Pages;

/// <summary>This record gives the page a part's words.</summary>
/// <param name="Text">The line, or the one lyric of <c>/set</c>.</param>
/// <param name="Syllables">Each note has here where in the text it begins and ends.</param>
internal sealed record PageLyrics(string Text, int[][] Syllables)
{
    public static PageLyrics Of(PartLyrics lyrics)
    {
        var text = lyrics.Text.ToString();
        var ranges = lyrics.IsLine ? LyricParser.RangesOfNotes(text) : [0..text.Length];
        var sung = ranges.Take(lyrics.Syllables.Count);
        return new PageLyrics(text, [.. sung.Select(range => new[] { range.Start.Value, range.End.Value })]);
    }
}
