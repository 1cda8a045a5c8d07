using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>A pronounced lyric is what the notes sing in one language.</summary>
/// <param name="Notes">The phonemes of each note. A note that has none sings its <c>vowel</c>.</param>
/// <param name="Faults">A sentence for each word that could not be pronounced, which names it.</param>
internal sealed record PronouncedLyric(List<List<Phoneme>> Notes, List<string> Faults);
