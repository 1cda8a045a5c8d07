using System.Text;
using LiveScales.Osc;
using LiveScales.Protocol.Lyrics;
using LiveScales.Theory.Lyrics;

namespace LiveScales.Protocol.Cues;

/// <summary>A score is known whole, so each syllable in it can be told how its word begins and ends.</summary>
internal static class CueLyrics
{
    /// <summary>Gives the cues in order of time, with the rest of its word around each note's lyric.</summary>
    public static List<Cue> WithWholeWords(IEnumerable<Cue> cues)
    {
        var ordered = cues.OrderBy(cue => cue.Seconds).ToList();
        var parts = ordered.Index()
            .Where(each => LyricFinder.HasStringLyric(OscMessage.From(each.Item.Message)))
            .ToLookup(each => LyricFinder.PartHashOf(OscMessage.From(each.Item.Message)));
        foreach (var part in parts)
        {
            // The notes of a chord sing one syllable.
            var chords = part.GroupBy(each => (each.Item.Seconds, Lyric: LyricOf(each.Item))).ToList();
            foreach (var (chord, lyric) in chords.Zip(WordContext.AddTo(chords.Select(each => each.Key.Lyric))))
            {
                foreach (var (index, cue) in chord)
                    ordered[index] = WithLyric(cue, lyric);
            }
        }
        return ordered;
    }

    private static string LyricOf(Cue cue) =>
        Encoding.UTF8.GetString(LyricFinder.LyricOf(OscMessage.From(cue.Message)).Bytes);

    private static Cue WithLyric(Cue cue, string lyric)
    {
        var room = new byte[cue.Message.Length + Encoding.UTF8.GetByteCount(lyric)];
        return cue with { Message = LyricFinder.WithLyric(OscMessage.From(cue.Message), lyric, room).Bytes.ToArray() };
    }
}
