namespace LiveScales.Theory.Lyrics.Dictionary;

/// <summary>
/// The guesser pronounces a word that the dictionary lacks by analogy with those that it has. It finds how each run of
/// the word's letters sounds in other words, and joins the likeliest runs where they overlap by a letter and agree on
/// it. Long runs win, since every join costs something.
/// </summary>
internal sealed class AnalogyGuesser(PronouncingDictionary dictionary)
{
    /// <summary>A run's sounds are counted in at most this many words, spread evenly through the dictionary.</summary>
    private const int MostSamples = 24;

    // These are added to the logarithm of a guess's likelihood.
    private const double JoinScore = -1;
    private const double DisagreeingJoinScore = -7;
    private const double SkippedLetterScore = -12;

    /// <summary>Gives a sound for each letter of a word, or of a piece of one that lacks an end.</summary>
    public LetterSound[] Guess(string letters, bool beginsWord, bool endsWord)
    {
        var edge = PronouncingDictionary.WordEdge.ToString();
        var text = (beginsWord ? edge : "") + letters + (endsWord ? edge : "");

        // Each place keeps, for each sound that its letter may have, the best guess that reaches that far.
        var guesses = text.Select(_ => new Dictionary<LetterSound, ScoredGuess>()).ToArray();
        var entries = new Dictionary<int, LetterSound[]?>();
        Offer(guesses[0], new ScoredGuess([LetterSound.Silent], SkippedLetterScore));
        for (var start = 0; start < text.Length - 1; start++)
        {
            var best = BestOf(guesses[start]);
            Offer(guesses[start + 1], new([.. best.Sounds, LetterSound.Silent], best.Score + SkippedLetterScore));

            var places = PlacesOf(text.Substring(start, 2));
            for (var end = start + 1; end < text.Length && places.Count > 0; end++)
            {
                var length = end - start + 1;
                places.RemoveAll(place => !HasLetter(place + length - 1, text[end]));
                Extend(start == 0 ? null : guesses[start], SampleRuns(places, length, entries), guesses[end]);
            }
        }
        return BestOf(guesses[^1]).Sounds.AsSpan(beginsWord ? 1 : 0, letters.Length).ToArray();
    }

    private static ScoredGuess BestOf(Dictionary<LetterSound, ScoredGuess> guesses) =>
        guesses.Values.MaxBy(guess => guess.Score)!;

    private static void Offer(Dictionary<LetterSound, ScoredGuess> guesses, ScoredGuess guess)
    {
        if (!guesses.TryGetValue(guess.Sounds[^1], out var known) || guess.Score > known.Score)
            guesses[guess.Sounds[^1]] = guess;
    }

    /// <summary>Joins each way that a run sounds to the guesses that end on its first letter, if any do.</summary>
    private static void Extend(
        Dictionary<LetterSound, ScoredGuess>? before, List<LetterSound[]> runs,
        Dictionary<LetterSound, ScoredGuess> after)
    {
        foreach (var run in runs)
        {
            var alike = runs.Count(other => other.AsSpan().SequenceEqual(run));
            var score = Math.Log(alike / (runs.Count + 1.0));
            if (before is null)
            {
                Offer(after, new ScoredGuess(run, score));
                continue;
            }

            var best = BestOf(before);
            Offer(after, new([.. best.Sounds, .. run[1..]], best.Score + score + DisagreeingJoinScore));
            if (!before.TryGetValue(run[0], out var agreeing))
                continue;
            var scoreGivenFirst = Math.Log(alike / (runs.Count(other => other[0] == run[0]) + 1.0));
            Offer(after, new([.. agreeing.Sounds, .. run[1..]], agreeing.Score + scoreGivenFirst + JoinScore));
        }
    }

    private bool HasLetter(int place, char letter) =>
        place < dictionary.Spellings.Length && dictionary.Spellings[place] == letter;

    private List<int> PlacesOf(string letters)
    {
        var places = new List<int>();
        var place = dictionary.Spellings.IndexOf(letters, StringComparison.Ordinal);
        while (place >= 0)
        {
            places.Add(place);
            place = dictionary.Spellings.IndexOf(letters, place + 1, StringComparison.Ordinal);
        }
        return places;
    }

    /// <summary>Gives the sounds of the run at some of its places. The edge of a word counts as silent.</summary>
    private List<LetterSound[]> SampleRuns(List<int> places, int length, Dictionary<int, LetterSound[]?> entries)
    {
        var runs = new List<LetterSound[]>();
        var samples = Math.Min(places.Count, MostSamples);
        for (var sample = 0; sample < samples; sample++)
        {
            var place = places[(int)((sample + 0.5) * places.Count / samples)];
            var entry = dictionary.EntryAt(HasLetter(place, PronouncingDictionary.WordEdge) ? place + 1 : place);
            if (!entries.TryGetValue(entry, out var sounds))
            {
                sounds = dictionary.LetterSoundsOf(entry);
                entries[entry] = sounds;
            }
            if (sounds is null)
                continue;

            LetterSound[] withEdges = [LetterSound.Silent, .. sounds, LetterSound.Silent];
            runs.Add(withEdges.AsSpan(place - dictionary.StartOf(entry) + 1, length).ToArray());
        }
        return runs;
    }

    private sealed record ScoredGuess(LetterSound[] Sounds, double Score);
}
