using System.Text;
using LiveScales.Osc;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Theory.Lyrics;

namespace LiveScales.Live.Lyrics;

/// <summary>
/// The joiner remembers the syllables that each sender has given each part, as in <c>lyric hal-</c>, and puts them in
/// braces before the next one of their word. Live, only the start of a word can be known.
/// </summary>
internal sealed class SyllableJoiner
{
    private const int MostOpenWords = 64;

    /// <summary>Notes with one lyric that are this close together are a chord, and not a repeated syllable.</summary>
    private const double ChordSeconds = 0.05;

    /// <summary>A word whose next syllable takes longer than this to come has been abandoned.</summary>
    private const double LongestPauseSeconds = 10;

    private const int LongestJoined = WordContext.LongestWord + 2;

    private readonly OpenWord[] words = [.. Enumerable.Range(0, MostOpenWords).Select(_ => new OpenWord())];
    private readonly LyricText lyric = new();
    private readonly TextBuffer joined = new(LongestJoined);
    private readonly byte[] room = new byte[MessageLimits.LargestMessageBytes];

    /// <summary>Gives a message as it came, or a copy that lasts until the next is joined.</summary>
    public OscMessage Join(OscMessage message, OscPeer sender, double seconds)
    {
        var hasRoom = message.Bytes.Length + Encoding.UTF8.GetMaxByteCount(LongestJoined) <= room.Length;
        if (!hasRoom || !LyricFinder.HasStringLyric(message) || !LyricFinder.TryRead(message, lyric))
            return message;

        var word = FindOrBegin(sender, LyricFinder.PartHashOf(message));
        var pauseSeconds = Math.Abs(seconds - word.Seconds);
        if (pauseSeconds >= ChordSeconds || !word.Latest.Text.SequenceEqual(lyric.Text))
        {
            word.Before.Append(word.Latest.Text);
            if (pauseSeconds > LongestPauseSeconds || !WordContext.Continues(word.Before.Text, lyric.Text))
                word.Before.Clear();
            word.Latest.Set(lyric.Text);
            word.Seconds = seconds;
        }
        if (word.Before.IsEmpty)
            return message;

        joined.Set("{");
        joined.Append(word.Before.Text);
        joined.Append("}");
        joined.Append(lyric.Text);
        return LyricFinder.WithLyric(message, joined.Text, room);
    }

    private OpenWord FindOrBegin(in OscPeer sender, int partHash)
    {
        var oldest = words[0];
        foreach (var word in words)
        {
            if (word.Sender == sender && word.PartHash == partHash)
                return word;
            if (word.Seconds < oldest.Seconds)
                oldest = word;
        }

        oldest.Sender = sender;
        oldest.PartHash = partHash;
        oldest.Seconds = double.NegativeInfinity;
        return oldest;
    }

    private sealed class OpenWord
    {
        public OscPeer Sender { get; set; }

        public int PartHash { get; set; }

        /// <summary>The latest syllable is due at this time.</summary>
        public double Seconds { get; set; } = double.NegativeInfinity;

        public TextBuffer Before { get; } = new(WordContext.LongestWord);

        public TextBuffer Latest { get; } = new(WordContext.LongestWord);
    }
}
