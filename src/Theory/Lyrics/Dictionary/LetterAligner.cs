namespace LiveScales.Theory.Lyrics.Dictionary;

/// <summary>
/// The aligner works out which letters of a word stand for which of its sounds, by the cheapest way through both. Where
/// two letters make one sound, as in "sh" or "oa", the first is given it and the second is silent.
/// </summary>
internal static class LetterAligner
{
    private const int SilentCost = 2;
    private const int OtherVowelCost = 3;
    private const int UsualPairCost = 1;
    private const int UnusualCost = 12;
    private const int Unreachable = int.MaxValue / 2;

    /// <summary>Each letter from a to z has here the sounds, and pairs of sounds, that it usually stands for.</summary>
    private static readonly LetterSound[][] UsualSounds = Array.ConvertAll(
    [
        "AA, AE, AH, AO, AW, AX, AXR, AY, EH, EY",
        "B",
        "K, S, CH, SH",
        "D, T, JH",
        "EH, IY, IH, AX, AXR, ER, EY, AY, UW, Y, Y UW",
        "F, V",
        "G, JH, ZH, F",
        "HH",
        "IH, IY, AY, AX, AXR, ER, Y, AY AX",
        "JH, Y, HH, ZH",
        "K",
        "L, AX L",
        "M, AX M",
        "N, NG, AX N, N Y",
        "AA, AH, AO, AW, AX, AXR, ER, OW, OY, UH, UW, W, W AH",
        "P, F",
        "K",
        "R, AXR",
        "S, Z, SH, ZH, IH Z",
        "T, TH, DH, SH, CH",
        "AH, AX, AXR, ER, UH, UW, W, Y UW, Y UH, Y AX, Y AXR, AX W",
        "V",
        "W, V, F",
        "Z, K S, G Z, K SH, G ZH",
        "Y, IY, IH, AY, AX, ER",
        "Z, S, ZH, T S",
    ], ReadSoundList);

    /// <returns>A sound for each letter, or null if that would take more than two to a letter.</returns>
    public static LetterSound[]? Align(ReadOnlySpan<char> letters, Arpabet[] sounds)
    {
        if (sounds.Length > 2 * letters.Length)
            return null;

        // Each cell is for the letters and the sounds from its place to the end.
        var width = sounds.Length + 1;
        var costs = new int[(letters.Length + 1) * width];
        var taken = new byte[costs.Length];
        Array.Fill(costs, Unreachable);
        costs[^1] = 0;
        for (var letter = letters.Length - 1; letter >= 0; letter--)
        {
            for (var sound = 0; sound <= sounds.Length; sound++)
            {
                var cell = letter * width + sound;
                for (var count = 0; count <= Math.Min(2, sounds.Length - sound); count++)
                {
                    var rest = costs[cell + width + count];
                    if (rest == Unreachable)
                        continue;
                    var cost = rest + CostOf(letters[letter], Take(sounds, sound, count));
                    if (cost > costs[cell])
                        continue;
                    costs[cell] = cost;
                    taken[cell] = (byte)count;
                }
            }
        }

        var aligned = new LetterSound[letters.Length];
        var next = 0;
        for (var letter = 0; letter < letters.Length; letter++)
        {
            var count = taken[letter * width + next];
            aligned[letter] = Take(sounds, next, count);
            next += count;
        }
        return aligned;
    }

    public static bool IsVowelLetter(char letter) => letter is 'a' or 'e' or 'i' or 'o' or 'u' or 'y';

    private static LetterSound[] ReadSoundList(string list) =>
        [.. list.Split(',').Select(names => ArpabetText.Read(names)!).Select(sounds => Take(sounds, 0, sounds.Length))];

    private static LetterSound Take(Arpabet[] sounds, int first, int count) => count switch
    {
        0 => LetterSound.Silent,
        1 => new(sounds[first]),
        _ => new(sounds[first], sounds[first + 1]),
    };

    private static int CostOf(char letter, LetterSound sound)
    {
        if (sound.First == Arpabet.None)
            return SilentCost;

        var isPair = sound.Second != Arpabet.None;
        foreach (var usual in char.IsAsciiLetterLower(letter) ? UsualSounds[letter - 'a'] : [])
        {
            if (usual.First == sound.First && usual.Second == sound.Second)
                return isPair ? UsualPairCost : 0;
        }

        if (isPair)
            return 2 * UnusualCost;
        return IsVowelLetter(letter) && sound.First.IsVowel() ? OtherVowelCost : UnusualCost;
    }
}
