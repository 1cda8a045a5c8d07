using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>
/// The store keeps the tuning programs that each port has sent, for its channels to choose from. When it is full, a new
/// program takes the place of the oldest.
/// </summary>
[AudioThread]
internal sealed class TuningProgramStore
{
    public const int Capacity = 256;

    private const int NoProgram = 0;

    private readonly int[] ids = new int[Capacity];
    private readonly double[] keyPitches = new double[Capacity * PitchMap.KeyCount];
    private int oldest;

    /// <summary>Gives a program's pitch or NaN for each key, or nothing if the port has not sent it.</summary>
    public ReadOnlySpan<double> Find(int port, TuningProgram program)
    {
        var index = ids.AsSpan().IndexOf(IdOf(port, program));
        return index < 0 ? default : PitchesAt(index);
    }

    public void SetKey(int port, TuningProgram program, int key, double pitch)
    {
        var id = IdOf(port, program);
        var index = ids.AsSpan().IndexOf(id);
        if (index < 0)
        {
            index = oldest;
            oldest = (oldest + 1) % Capacity;
            ids[index] = id;
            PitchesAt(index).Fill(double.NaN);
        }

        PitchesAt(index)[key] = pitch;
    }

    public void CopyFrom(TuningProgramStore other)
    {
        other.ids.AsSpan().CopyTo(ids);
        other.keyPitches.AsSpan().CopyTo(keyPitches);
        oldest = other.oldest;
    }

    private static int IdOf(int port, TuningProgram program) =>
        NoProgram + 1 + (port << 14 | program.Bank << 7 | program.Number);

    private Span<double> PitchesAt(int index) => keyPitches.AsSpan(index * PitchMap.KeyCount, PitchMap.KeyCount);
}
