namespace LiveScales.Theory.Tunings;

/// <summary>Reads scientific note names, in which C4 is middle C and A4 is key 69. It allocates nothing.</summary>
internal static class NoteNameReader
{
    /// <summary>Each letter stands at its number of semitones above C.</summary>
    private const string Letters = "c d ef g a b";

    private const int MiddleOctave = 4;
    private const int MostAccidentals = 2;

    /// <summary>
    /// Reads a name such as C#4, Bb3 or Sonic Pi's fs4. A name without an octave is in that of middle C.
    /// </summary>
    /// <returns>Whether there was one. If not, the scanner has not moved.</returns>
    public static bool TryRead(ref PitchScanner scanner, out WrittenPitch note)
    {
        note = default;
        var semitones = Letters.IndexOf(char.ToLowerInvariant(scanner.Next), StringComparison.Ordinal);
        if (semitones < 0 || scanner.Next == ' ')
            return false;

        var start = scanner.Position;
        scanner.Position++;
        for (var count = 0; count < MostAccidentals; count++)
            semitones += ReadAccidental(ref scanner);

        var octave = ReadOctave(ref scanner);
        if (scanner.InWord)
        {
            scanner.Position = start;
            return false;
        }

        note = new WrittenPitch(PitchForm.Note, Pitch.MiddleC + Letters.Length * (octave - MiddleOctave) + semitones);
        return true;
    }

    private static int ReadAccidental(ref PitchScanner scanner)
    {
        if (scanner.Take('#') || scanner.TakeLetters("s"))
            return 1;
        if (scanner.Take('♭') || scanner.TakeLetters("b") || scanner.TakeLetters("f"))
            return -1;
        if (scanner.TakeLetters("𝄪") || scanner.Take('x'))
            return 2;
        if (scanner.TakeLetters("𝄫"))
            return -2;

        scanner.Take('♮');
        return 0;
    }

    private static int ReadOctave(ref PitchScanner scanner)
    {
        if (scanner.TakeWord("-1"))
            return -1;
        if (!char.IsAsciiDigit(scanner.Next))
            return MiddleOctave;

        var octave = scanner.Next - '0';
        scanner.Position++;
        return octave;
    }
}
