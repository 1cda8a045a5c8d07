using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Dsp;

/// <summary>A layout says what memory one lane of a voice model has, beyond the rows that all models share.</summary>
/// <param name="ramps">How many of the model's rows are ramps. They come first.</param>
/// <param name="end">The row after the model's last.</param>
/// <param name="stateBytes">The size of a struct that a scalar model keeps for each voice.</param>
[AudioThread]
internal readonly struct LaneLayout(int ramps = 0, Row end = Row.FirstOfModel, int stateBytes = 0)
{
    public static LaneLayout SharedRowsOnly => new(ramps: 0);

    public Row RampsEnd { get; } = Row.FirstOfModel + ramps * RampRows.Count;

    public Row End { get; } = end;

    /// <summary>The size is rounded up, so that the doubles and pointers of every lane's state are aligned.</summary>
    public int StateBytes { get; } = (stateBytes + sizeof(long) - 1) & -sizeof(long);

    public int LaneBytes => (int)End * sizeof(float) + StateBytes;
}
