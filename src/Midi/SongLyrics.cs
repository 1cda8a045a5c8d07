namespace LiveScales.Midi;

/// <summary>Puts the words of a MIDI or karaoke file on the notes of their melodies.</summary>
internal static class SongLyrics
{
    /// <summary>A score has words in a few tracks. Comparing thousands with every melody would take minutes.</summary>
    private const int MostSungTracks = 64;

    /// <summary>Words that fit no melody better than this have none.</summary>
    private const double LeastFit = 0.05;

    /// <summary>Words that fit the notes of their own track this well are theirs, whatever else they fit.</summary>
    private const double OwnTrackFit = 0.25;

    /// <summary>Sets the <see cref="TimedMidi.Lyric"/> of the notes that are sung.</summary>
    /// <returns>A warning for each track whose words have no notes.</returns>
    public static List<string> AddTo(List<TimedMidi> song, List<SongText> texts, Func<long, double> secondsAt)
    {
        var warnings = new List<string>();
        var tracks = SongSyllables.ByTrack(texts).Where(track => track.Count > 0).Take(MostSungTracks).ToList();
        var melodies = tracks.Count > 0 ? SongMelody.AllIn(song) : [];

        // Words that have notes in their own track choose first. A file often has the same words in another too.
        foreach (var track in tracks.OrderBy(track => !melodies.Exists(melody => melody.Track == track[0].Track)))
        {
            var syllables = track.ConvertAll(text => (secondsAt(text.Tick), text.Text));
            var (melody, _) = melodies.Select(each => (Melody: each, Fit: each.FitTo(syllables)))
                .Where(each => each.Fit >= LeastFit)
                .OrderByDescending(each => each.Melody.Track == track[0].Track && each.Fit >= OwnTrackFit)
                .ThenByDescending(each => each.Fit)
                .ThenByDescending(each => each.Melody.HighestKey)
                .FirstOrDefault();
            if (melody is null)
                warnings.Add($"the words in track {track[0].Track} fit no notes, and are not sung");
            else if (!melody.IsSung)
                melody.Sing(syllables, song);
        }
        return warnings;
    }
}
