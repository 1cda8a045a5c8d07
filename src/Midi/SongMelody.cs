namespace LiveScales.Midi;

/// <summary>A melody is the notes of one channel of one track, to which a track's syllables may belong.</summary>
internal sealed class SongMelody
{
    private const int DrumChannel = 9;

    /// <summary>Notes that start within this time of the first are a chord, and sing one syllable.</summary>
    private const double ChordSeconds = 0.03;

    /// <summary>A karaoke file shows its words a little ahead of their notes, by up to this time.</summary>
    private const double FarthestSeconds = 0.3;

    /// <summary>A note with no syllable holds the last one, unless a longer rest than this comes between.</summary>
    private const double LongestBreathSeconds = 0.25;

    /// <summary>A longer run of notes than this after a word is an instrument's.</summary>
    private const int MostHeldNotes = 12;

    private readonly List<Chord> chords = [];

    private SongMelody(List<TimedMidi> song, IGrouping<(int Track, int Port, int Channel), int> messages)
    {
        Track = messages.Key.Track;
        var sounding = new Dictionary<byte, Chord>();
        foreach (var index in messages)
        {
            var (seconds, bytes, _, _) = song[index];
            if (sounding.Remove(bytes[1], out var ended))
                ended.EndSeconds = seconds;
            if (bytes is not [>= 0x90, var key, > 0])
                continue;

            if (chords.Count == 0 || seconds - chords[^1].Seconds > ChordSeconds)
                chords.Add(new Chord(seconds));
            chords[^1].Messages.Add(index);
            sounding[key] = chords[^1];
            HighestKey = Math.Max(HighestKey, key);
        }
    }

    public int Track { get; }

    public int HighestKey { get; }

    public bool IsSung { get; private set; }

    /// <summary>Finds every channel of every track that plays notes, apart from the drums.</summary>
    public static List<SongMelody> AllIn(List<TimedMidi> song) =>
    [
        .. Enumerable.Range(0, song.Count)
            .Where(index => song[index].Bytes is [>= 0x80 and < 0xA0, _, _])
            .GroupBy(index => (song[index].Track, song[index].Port, Channel: song[index].Bytes[0] % 16))
            .Where(messages => messages.Key.Channel != DrumChannel)
            .Select(messages => new SongMelody(song, messages))
            .Where(melody => melody.chords.Count > 0),
    ];

    /// <summary>
    /// Scores from 0 to 1 how well the notes start with some syllables. An accompaniment that has a note for every
    /// syllable loses by its other notes.
    /// </summary>
    public double FitTo(List<(double Seconds, string Text)> syllables)
    {
        var matched = syllables.GroupBy(syllable => NearestChord(syllable.Seconds)).Sum(group => group.Max(
            syllable => Math.Max(0, 1 - Math.Abs(chords[group.Key].Seconds - syllable.Seconds) / FarthestSeconds)));
        return matched / syllables.Count * Math.Sqrt(matched / chords.Count);
    }

    /// <summary>Gives the notes of the song their syllables, and <c>_</c> to those that hold one.</summary>
    public void Sing(List<(double Seconds, string Text)> syllables, List<TimedMidi> song)
    {
        IsSung = true;
        var lyrics = new string?[chords.Count];
        foreach (var (seconds, text) in syllables)
        {
            var chord = NearestChord(seconds);
            if (Math.Abs(chords[chord].Seconds - seconds) <= FarthestSeconds)
                lyrics[chord] = lyrics[chord] is { } earlier ? $"{earlier} {text}" : text;
        }

        foreach (var chord in Enumerable.Range(0, chords.Count).Where(chord => lyrics[chord] is not null).ToList())
            Array.Fill(lyrics, "_", chord + 1, CountHeldAfter(chord, lyrics));

        foreach (var (chord, lyric) in chords.Zip(lyrics).Where(each => each.Second is not null))
        {
            foreach (var index in chord.Messages)
                song[index] = song[index] with { Lyric = lyric, Chord = chord.Messages[0] };
        }
    }

    private int CountHeldAfter(int chord, string?[] lyrics)
    {
        var isInWord = lyrics[chord]!.EndsWith('-');
        var next = chord + 1;
        while (next < chords.Count && lyrics[next] is null
            && (isInWord || chords[next].Seconds - chords[next - 1].EndSeconds <= LongestBreathSeconds))
        {
            next++;
        }

        var count = next - chord - 1;
        return isInWord || count <= MostHeldNotes ? count : 0;
    }

    private int NearestChord(double seconds)
    {
        var found = chords.BinarySearch(new Chord(seconds), Chord.ByStart);
        var later = Math.Min(found >= 0 ? found : ~found, chords.Count - 1);
        var isEarlierNearer = later > 0 && seconds - chords[later - 1].Seconds < chords[later].Seconds - seconds;
        return isEarlierNearer ? later - 1 : later;
    }

    private sealed class Chord(double seconds)
    {
        public static readonly Comparer<Chord> ByStart =
            Comparer<Chord>.Create((a, b) => a.Seconds.CompareTo(b.Seconds));

        public double Seconds => seconds;

        public double EndSeconds { get; set; } = double.PositiveInfinity;

        /// <summary>These are the places in the song of its note-ons.</summary>
        public List<int> Messages { get; } = [];
    }
}
