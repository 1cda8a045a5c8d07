namespace LiveScales.Theory.Tunings;

/// <summary>
/// Reads a chord as the ratios of its later terms to its first, and allocates nothing. 4:5:6:7 and 4::7 are harmonics.
/// A chord that falls or begins with a slash, as 6:5:4 and /6:5:4 do, is one of subharmonics.
/// </summary>
internal ref struct ChordReader
{
    private PitchScanner scanner;
    private double first;
    private double term;
    private double rangeEnd;
    private bool isMirrored;

    /// <summary>The number of characters of the whole chord.</summary>
    public int Length { get; private set; }

    /// <returns>
    /// Whether the text begins with a chord. Two terms with one colon are a single ratio, and not one.
    /// </returns>
    public static bool TryBegin(ReadOnlySpan<char> text, out ChordReader chord)
    {
        chord = default;
        var scanner = new PitchScanner(text, CommaUse.Separator);
        var hasSlash = scanner.Take('/');
        if (!scanner.AtNumber)
            return false;

        chord.first = scanner.ReadNumber().Value;
        chord.term = chord.first;
        chord.rangeEnd = chord.first;
        chord.scanner = scanner;
        var colons = 0;
        var last = chord.first;
        for (var taken = scanner.TakeColons(); taken > 0; taken = scanner.TakeColons())
        {
            colons += taken;
            last = scanner.ReadNumber().Value;
        }

        chord.isMirrored = hasSlash || last < chord.first;
        chord.Length = scanner.Position;
        return colons > (hasSlash ? 0 : 1);
    }

    /// <returns>False when the chord has no more terms.</returns>
    public bool TryReadNext(out WrittenPitch ratio)
    {
        ratio = default;
        if (term == rangeEnd)
        {
            var colons = scanner.TakeColons();
            if (colons == 0)
                return false;

            rangeEnd = scanner.ReadNumber().Value;
            if (colons == 1)
                term = rangeEnd;
        }

        term += Math.Clamp(rangeEnd - term, -1, 1);
        ratio = first > 0 && term > 0
            ? new WrittenPitch(PitchForm.Ratio, isMirrored ? first / term : term / first)
            : WrittenPitch.Refused("needs every term of its chord above 0");
        return true;
    }
}
