using LiveScales.Osc;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Following;

/// <summary>
/// A list of numbers that another server sends, perhaps in pieces. If a piece is lost, the list stays as it was until
/// it comes again.
/// </summary>
internal sealed class ArrivingList
{
    private double[] whole = new double[Tuning.MaxSteps + 1];
    private double[] arriving = new double[Tuning.MaxSteps + 1];
    private int length;
    private int arrived;
    private double nextPiece;

    public ReadOnlySpan<double> Values => whole.AsSpan(0, length);

    /// <summary>Takes the arguments of a message that holds the list, or a numbered piece of it.</summary>
    /// <returns>Whether the list is now complete, and different from before.</returns>
    public bool Take(OscReader values, bool isPiece)
    {
        var piece = isPiece ? values.Next().Number : 1;
        var pieces = isPiece ? values.Next().Number : 1;
        var isInTurn = piece == 1 || piece == nextPiece;
        nextPiece = 0;
        if (piece == 1)
            arrived = 0;
        if (!isInTurn || !TryAppend(values))
            return false;
        if (piece != pieces)
        {
            nextPiece = piece + 1;
            return false;
        }
        if (arriving.AsSpan(0, arrived).SequenceEqual(Values))
            return false;
        (whole, arriving) = (arriving, whole);
        length = arrived;
        return true;
    }

    private bool TryAppend(OscReader values)
    {
        while (values.Next() is { Exists: true } value)
        {
            if (!value.IsNumber || !double.IsFinite(value.Number) || arrived == arriving.Length)
                return false;
            arriving[arrived] = OscData.AsTyped(value);
            arrived++;
        }
        return true;
    }
}
