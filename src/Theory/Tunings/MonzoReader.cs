namespace LiveScales.Theory.Tunings;

/// <summary>Reads a monzo, which lists the powers of the primes in a ratio: 81/80 is <c>[-4 4 -1&gt;</c>.</summary>
internal static class MonzoReader
{
    private static ReadOnlySpan<byte> Primes => [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47];

    /// <summary>Reads a monzo whose opening bracket has been taken. It allocates nothing.</summary>
    public static WrittenPitch Read(ref PitchScanner scanner)
    {
        var octaves = 0.0;
        foreach (var prime in Primes)
        {
            scanner.SkipSpaces();
            var sign = scanner.Take('-') ? -1 : 1;
            if (!scanner.AtNumber)
                break;

            var power = scanner.ReadNumber();
            if (power.HasDecimalComma)
                break;

            var divisor = scanner.TakeBeforeNumber("/") ? scanner.ReadNumber().Value : 1;
            octaves += sign * power.Value / divisor * Math.Log2(prime);
            scanner.SkipSpaces();
            if (scanner.Take('>'))
                return new WrittenPitch(PitchForm.Cents, Pitch.OctaveCents * octaves);

            scanner.Take(',');
        }

        return WrittenPitch.Refused("is not a monzo such as [-4 4 -1>");
    }
}
