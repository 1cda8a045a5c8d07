using LiveScales.Engine.Pitch;
using LiveScales.Host.Control;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Tunings;

/// <summary>A tuning in memory that is used again, so that one on a knob makes no garbage.</summary>
internal sealed class TuningSlot
{
    private readonly double[] cents = new double[Tuning.MaxSteps];
    private readonly double[] fixedKeyCents = new double[PitchMap.KeyCount];
    private readonly TextSlot name = new(256);
    private readonly TextSlot file = new(4096);
    private readonly TextSlot map = new(4096);
    private int fixedRootKey;
    private bool isAscending;

    public int Size { get; private set; }

    /// <summary>As in a Scala file: degrees 1 to n, the period last.</summary>
    public ReadOnlySpan<double> Cents => cents.AsSpan(0, Size);

    public double PeriodCents => cents[Size - 1];

    /// <summary>
    /// The interval that was divided. It differs from the period only when the divisions were not whole.
    /// </summary>
    public double DividedCents { get; set; }

    /// <summary>A file or map has given each key its pitch.</summary>
    public bool HasFixedKeys { get; private set; }

    public ReadOnlySpan<char> Name => name.Text;

    /// <summary>The file that it came from; empty if none.</summary>
    public ReadOnlySpan<char> File => file.Text;

    public ReadOnlySpan<char> Map => map.Text;

    public TuningSlot Set(ReadOnlySpan<char> newName, ReadOnlySpan<double> newCents)
    {
        newCents.CopyTo(cents);
        return Complete(newName, newCents.Length);
    }

    public TuningSlot SetEqual(double divisions, double periodCents)
    {
        var size = (int)Math.Round(divisions);
        for (var step = 1; step <= size; step++)
            cents[step - 1] = periodCents * step / divisions;
        Phrase title = $"{divisions:0.###}";
        title.AppendLiteral(periodCents == Pitch.OctaveCents ? "-EDO" : " equal steps");
        Complete(title.Text, size).DividedCents = periodCents;
        return this;
    }

    public TuningSlot SetChain(double generatorCents, double periodCents, int size, int down)
    {
        Generators.Chain(cents.AsSpan(0, size), generatorCents, periodCents, down);
        Phrase title = $"chain of {generatorCents:0.###} cents";
        return Complete(title.Text, size);
    }

    public TuningSlot SetFiles(ReadOnlySpan<char> tuningPath, ReadOnlySpan<char> mapPath)
    {
        file.Set(tuningPath);
        map.Set(mapPath);
        return this;
    }

    /// <summary>
    /// The keys are kept as intervals from the root, so that the root can still be moved. 0 Hz is unmapped.
    /// </summary>
    public void FixKeys(ReadOnlySpan<double> keysHz, int rootKey, double rootHz)
    {
        for (var key = 0; key < keysHz.Length; key++)
            fixedKeyCents[key] = keysHz[key] > 0 ? Pitch.RatioToCents(keysHz[key] / rootHz) : double.NaN;
        HasFixedKeys = true;
        fixedRootKey = rootKey;
    }

    public void Stretch(double periodCents)
    {
        var factor = periodCents / DividedCents;
        foreach (ref var pitch in cents.AsSpan(0, Size))
            pitch *= factor;
        foreach (ref var pitch in fixedKeyCents.AsSpan())
            pitch *= factor;
        DividedCents = periodCents;
    }

    /// <summary>NaN where the map has no pitch.</summary>
    public double FixedKeyCents(int keysAboveRoot) =>
        fixedRootKey + keysAboveRoot is >= 0 and < PitchMap.KeyCount and var key ? fixedKeyCents[key] : double.NaN;

    public double CentsAt(long step)
    {
        var (periods, within) = Pitch.Split(step, Size);
        return periods * PeriodCents + (within == 0 ? 0 : cents[within - 1]);
    }

    /// <summary>In any period. Of two that are equally near, the lower.</summary>
    public long NearestStep(double pitch)
    {
        const double Tie = 1e-9;
        if (isAscending)
        {
            var periods = Math.Clamp(Math.Floor(pitch / PeriodCents), -1e9, 1e9);
            var found = Cents.BinarySearch(pitch - periods * PeriodCents);
            var below = (long)periods * Size + (found >= 0 ? found + 1 : ~found);
            return CentsAt(below + 1) - pitch < pitch - CentsAt(below) - Tie ? below + 1 : below;
        }
        long nearest = 0;
        for (var step = 0; step < Size; step++)
        {
            var candidate =
                step + Size * (long)Math.Clamp(Math.Round((pitch - CentsAt(step)) / PeriodCents), -1e9, 1e9);
            if (Math.Abs(CentsAt(candidate) - pitch) < Math.Abs(CentsAt(nearest) - pitch) - Tie)
                nearest = candidate;
        }
        return nearest;
    }

    private TuningSlot Complete(ReadOnlySpan<char> newName, int size)
    {
        name.Set(newName);
        Size = size;
        HasFixedKeys = false;
        isAscending = cents[0] >= 0;
        DividedCents = PeriodCents;
        for (var i = 1; i < size; i++)
            isAscending &= cents[i] >= cents[i - 1];
        return SetFiles("", "");
    }

    private sealed class TextSlot(int capacity)
    {
        private readonly char[] characters = new char[capacity];
        private int length;

        public ReadOnlySpan<char> Text => characters.AsSpan(0, length);

        public void Set(ReadOnlySpan<char> text) =>
            text[..(length = Math.Min(text.Length, capacity))].CopyTo(characters);
    }
}
