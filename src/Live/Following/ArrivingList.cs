using LiveScales.Osc;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Following;

/// <summary>
/// A list of numbers that another server sends, perhaps in parts. If a part is lost, the list stays as it was until it
/// comes again.
/// </summary>
internal sealed class ArrivingList
{
    private double[] whole = new double[Tuning.MaxSteps + 1];
    private double[] arriving = new double[Tuning.MaxSteps + 1];
    private int length;
    private int arrived;
    private double nextPart;

    public ReadOnlySpan<double> Values => whole.AsSpan(0, length);

    /// <summary>Takes the arguments of a message that holds the list, or a numbered part of it.</summary>
    /// <returns>Whether the list is now complete, and different from before.</returns>
    public bool Take(OscReader values, bool isPart)
    {
        var part = isPart ? values.Next().Number : 1;
        var parts = isPart ? values.Next().Number : 1;
        var isInTurn = part == 1 || part == nextPart;
        nextPart = 0;
        if (part == 1)
            arrived = 0;
        if (!isInTurn || !TryAppend(values))
            return false;
        if (part != parts)
        {
            nextPart = part + 1;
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
