namespace LiveScales.Theory.Tunings;

/// <summary>
/// Steps through the pitches of a text, which are parted by spaces, commas, semicolons or bars. A chord gives each of
/// its pitches in turn. It allocates nothing, and the caller must set a limit: a range can be endless.
/// </summary>
internal ref struct PitchRow(ReadOnlySpan<char> text, PitchUnit unit, CommaUse commas = CommaUse.Either)
{
    private const string Separators = ",;|";

    private ChordReader chord;
    private bool isInChord;

    /// <summary>The pitch as it was written, which may have a fault.</summary>
    public WrittenPitch Current { get; private set; }

    /// <summary>The text of the current pitch, or of its whole chord.</summary>
    public ReadOnlySpan<char> CurrentText { get; private set; }

    /// <summary>The text that has not been read.</summary>
    public ReadOnlySpan<char> Rest { get; private set; } = text;

    public static bool IsSeparator(char character) =>
        char.IsWhiteSpace(character) || Separators.Contains(character, StringComparison.Ordinal);

    public bool MoveNext()
    {
        if (isInChord && MoveWithinChord())
            return true;

        var followsComma = Rest is [',', >= '0' and <= '9', ..];
        while (!Rest.IsEmpty && IsSeparator(Rest[0]))
            Rest = Rest[1..];
        if (Rest.IsEmpty)
            return false;

        isInChord = ChordReader.TryBegin(Rest, out chord) && EndsAt(chord.Length);
        if (isInChord)
        {
            TakeText(chord.Length);
            return MoveWithinChord();
        }

        ReadOnePitch(followsComma ? CommaUse.Separator : commas);
        return true;
    }

    private bool MoveWithinChord()
    {
        var hasNext = chord.TryReadNext(out var ratio);
        Current = ratio;
        return hasNext;
    }

    private void ReadOnePitch(CommaUse commasHere)
    {
        var parser = new PitchParser(Rest, unit, commasHere);
        Current = parser.ReadPitch();
        var length = Math.Max(parser.Length, 1);
        if (Current.Fault is null && !EndsAt(length))
            Current = WrittenPitch.Refused(WrittenPitch.NotAPitch);
        while (!EndsAt(length))
            length++;
        TakeText(length);
    }

    private readonly bool EndsAt(int length) => length >= Rest.Length || IsSeparator(Rest[length]);

    private void TakeText(int length)
    {
        CurrentText = Rest[..length];
        Rest = Rest[length..];
    }
}
