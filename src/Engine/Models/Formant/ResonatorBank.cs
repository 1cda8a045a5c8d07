using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace LiveScales.Engine.Models.Formant;

/// <summary>
/// The bank is five two-pole resonators in parallel, written out so that their ten states stay in registers. Each
/// sample overwrites the older state of a pair, so nothing is moved: <see cref="FilterEven"/> and
/// <see cref="FilterOdd"/> take turns. Its rows are the <see cref="ResonatorRows"/>.
/// </summary>
[AudioThread]
[method: MethodImpl(AggressiveInlining)]
internal struct ResonatorBank<T>(LaneGroup<T> startingRows) where T : unmanaged, ILanes<T>
{
    private T a1 = startingRows[ResonatorRows.Previous];
    private T a2 = startingRows[ResonatorRows.BeforePrevious];
    private T b1 = startingRows[ResonatorRows.Previous + 1];
    private T b2 = startingRows[ResonatorRows.BeforePrevious + 1];
    private T c1 = startingRows[ResonatorRows.Previous + 2];
    private T c2 = startingRows[ResonatorRows.BeforePrevious + 2];
    private T d1 = startingRows[ResonatorRows.Previous + 3];
    private T d2 = startingRows[ResonatorRows.BeforePrevious + 3];
    private T e1 = startingRows[ResonatorRows.Previous + 4];
    private T e2 = startingRows[ResonatorRows.BeforePrevious + 4];

    [MethodImpl(AggressiveInlining)]
    public T FilterEven(LaneGroup<T> rows, T input)
    {
        Resonate(rows, 0, input, a1, ref a2);
        Resonate(rows, 1, input, b1, ref b2);
        Resonate(rows, 2, input, c1, ref c2);
        Resonate(rows, 3, input, d1, ref d2);
        Resonate(rows, 4, input, e1, ref e2);
        return a2 + b2 + (c2 + d2) + e2;
    }

    [MethodImpl(AggressiveInlining)]
    public T FilterOdd(LaneGroup<T> rows, T input)
    {
        Resonate(rows, 0, input, a2, ref a1);
        Resonate(rows, 1, input, b2, ref b1);
        Resonate(rows, 2, input, c2, ref c1);
        Resonate(rows, 3, input, d2, ref d1);
        Resonate(rows, 4, input, e2, ref e1);
        return a1 + b1 + (c1 + d1) + e1;
    }

    /// <summary>Keeps the states for the next run, after so many samples.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void Store(LaneGroup<T> rows, int frames)
    {
        var isEven = (frames & 1) == 0;
        var one = isEven ? ResonatorRows.Previous : ResonatorRows.BeforePrevious;
        var two = isEven ? ResonatorRows.BeforePrevious : ResonatorRows.Previous;
        rows[one] = a1;
        rows[two] = a2;
        rows[one + 1] = b1;
        rows[two + 1] = b2;
        rows[one + 2] = c1;
        rows[two + 2] = c2;
        rows[one + 3] = d1;
        rows[two + 3] = d2;
        rows[one + 4] = e1;
        rows[two + 4] = e2;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Resonate(LaneGroup<T> rows, int formant, T input, T previous, ref T older)
    {
        older = T.Multiply(older, rows, ResonatorRows.Feedback2 + formant);
        older = T.MultiplyAdd(input, rows, ResonatorRows.Drive + formant, older);
        older = T.MultiplyAdd(previous, rows, ResonatorRows.Feedback1 + formant, older);
    }
}
