using System.Runtime.InteropServices;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Text;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tunings;

/// <summary>
/// The steps of one tuning, with its name and any keys that a file has fixed. Its memory is used again, so a tuning
/// that is changed by a knob makes no garbage.
/// </summary>
internal sealed class TuningSteps(int reservedSteps = Tuning.MaxSteps) : IPipeSerializable
{
    /// <summary>How the error begins for a tuning that cannot be played.</summary>
    public const string NeedsPeriod = "the last pitch is the period, and must lie above the root";

    /// <summary>A tuning has this name when it was given or changed pitch by pitch.</summary>
    public const string CustomName = "custom";

    /// <summary>A fixed key this near to a step, in cents, plays that step. SysEx is no more exact.</summary>
    private const double KeyOnStepCents = 0.02;

    private const int LongestPath = 4096;
    private const int LongestDescription = 1024;

    /// <summary>Two steps whose distances from a pitch differ by less than this, in cents, are equally near.</summary>
    private const double Tie = 1e-9;

    private const double MostPeriods = 1e9;

    private readonly double[] fixedKeyCents = new double[Pitch.KeyCount];
    private readonly TextBuffer name = new(256);
    private readonly TextBuffer description = new(LongestDescription, grows: reservedSteps < Tuning.MaxSteps);
    private readonly TextBuffer file = new(LongestPath, grows: reservedSteps < Tuning.MaxSteps);
    private readonly TextBuffer map = new(LongestPath, grows: reservedSteps < Tuning.MaxSteps);
    private double[] cents = new double[reservedSteps];
    private int size;
    private double dividedCents;
    private TuningRoot? fixedRoot;
    private bool isAscending;

    public int Size => size;

    /// <summary>The pitches as a Scala file lists them: degrees 1 to n, with the period last.</summary>
    public ReadOnlySpan<double> Cents => cents.AsSpan(0, size);

    public double PeriodCents => cents[size - 1];

    /// <summary>The interval that was divided. It is the period unless the divisions were not whole.</summary>
    public double DividedCents { get => dividedCents; set => dividedCents = value; }

    /// <summary>The root that came with the fixed keys, or null if no file or map has fixed them.</summary>
    public TuningRoot? FixedRoot => fixedRoot;

    public bool HasFixedKeys => fixedRoot is not null;

    public ReadOnlySpan<char> Name => name.Text;

    /// <summary>What its file says about it, or nothing.</summary>
    public ReadOnlySpan<char> Description => description.Text;

    /// <summary>The full path of the tuning file that it came from, or nothing.</summary>
    public ReadOnlySpan<char> File => file.Text;

    /// <summary>The full path of the keyboard map that it came with, or nothing.</summary>
    public ReadOnlySpan<char> Map => map.Text;

    /// <summary>Gives the paths of the tuning file and the keyboard map, each null if there is none.</summary>
    public (string? File, string? Map) GetFiles() =>
        (File.IsEmpty ? null : File.ToString(), Map.IsEmpty ? null : Map.ToString());

    /// <summary>Says how many steps it has and what its period is. Unlike the rest, this allocates.</summary>
    public string Summarize() => TuningSummary.Of(Name.ToString(), Size, PeriodCents);

    /// <summary>Holds what was read from files. A server watches the files that are named here.</summary>
    /// <exception cref="InputException">The tuning's period does not lie above its root.</exception>
    public static TuningSteps From(LoadedTuning loaded, string? file = null, string? map = null)
    {
        if (loaded.Tuning.PeriodCents <= 0)
            throw new InputException($"{NeedsPeriod}, not at {loaded.Tuning.PeriodCents:0.###} cents");
        var steps = new TuningSteps();
        steps.Set(loaded.Tuning.Name, loaded.Tuning.Cents.AsSpan());
        steps.description.Set(loaded.Tuning.Description);
        steps.file.Set(FullPathOf(file));
        steps.map.Set(FullPathOf(map));
        if (loaded is { KeysHz: { } keysHz, RootKey: { } rootKey, RootHz: { } rootHz })
            steps.FixKeys(Array.ConvertAll(keysHz, hz => hz ?? 0), new TuningRoot(rootKey, rootHz));
        return steps;
    }

    public void Set(ReadOnlySpan<char> newName, ReadOnlySpan<double> newCents)
    {
        Growth.EnsureLength(ref cents, newCents.Length);
        newCents.CopyTo(cents);
        name.Set(newName);
        Complete(newCents.Length);
    }

    /// <summary>Divides an interval into equal steps, whose number need not be whole.</summary>
    public void SetEqual(double divisions, double intervalCents)
    {
        var newSize = (int)Math.Round(divisions);
        Growth.EnsureLength(ref cents, newSize);
        for (var step = 1; step <= newSize; step++)
            cents[step - 1] = intervalCents * step / divisions;
        name.Clear();
        name.Append(divisions, "0.###");
        name.Append(intervalCents == Pitch.OctaveCents ? "-EDO" : " equal steps");
        Complete(newSize);
        dividedCents = intervalCents;
    }

    /// <summary>Stacks a generator within a period, with so many notes of the chain below the root.</summary>
    public void SetChain(double generatorCents, double periodCents, int newSize, int down)
    {
        Growth.EnsureLength(ref cents, newSize);
        Generators.Chain(cents.AsSpan(0, newSize), generatorCents, periodCents, down);
        name.Set("chain of ");
        name.Append(generatorCents, "0.###");
        name.Append(" cents");
        Complete(newSize);
    }

    /// <summary>
    /// Gives each key a pitch of its own, where 0 Hz leaves it silent. The keys are kept as intervals from the root,
    /// so that the root can still be moved.
    /// </summary>
    public void FixKeys(ReadOnlySpan<double> keysHz, TuningRoot root)
    {
        for (var key = 0; key < keysHz.Length; key++)
            fixedKeyCents[key] = keysHz[key] > 0 ? Pitch.RatioToCents(keysHz[key] / root.Hz) : double.NaN;
        fixedRoot = root;
    }

    public void Stretch(double periodCents)
    {
        var factor = periodCents / dividedCents;
        foreach (ref var pitch in cents.AsSpan(0, size))
            pitch *= factor;
        foreach (ref var pitch in fixedKeyCents.AsSpan())
            pitch *= factor;
        dividedCents = periodCents;
    }

    /// <summary>
    /// Retunes a step between the root and the period, with the fixed keys that play it. The result is no longer what
    /// any file holds.
    /// </summary>
    public void Retune(int step, double newCents)
    {
        var oldCents = cents[step - 1];
        foreach (ref var pitch in fixedKeyCents.AsSpan())
        {
            if (Math.Abs(Math.IEEERemainder(pitch - oldCents, PeriodCents)) < KeyOnStepCents)
                pitch += newCents - oldCents;
        }
        cents[step - 1] = newCents;
        name.Set(CustomName);
        ForgetFiles();
        CheckOrder();
    }

    public void CopyFrom(TuningSteps other)
    {
        Set(other.Name, other.Cents);
        description.Set(other.Description);
        file.Set(other.File);
        map.Set(other.Map);
        other.fixedKeyCents.CopyTo(fixedKeyCents, 0);
        fixedRoot = other.fixedRoot;
        dividedCents = other.dividedCents;
    }

    /// <summary>Gives a fixed key's cents above the root, or NaN where the map has no pitch.</summary>
    public double FixedKeyCents(int keysAboveRoot)
    {
        var key = (fixedRoot?.Key ?? 0) + keysAboveRoot;
        return key is >= 0 and < Pitch.KeyCount ? fixedKeyCents[key] : double.NaN;
    }

    public double CentsAt(long step)
    {
        var (periods, within) = Pitch.Split(step, size);
        return periods * PeriodCents + (within == 0 ? 0 : cents[within - 1]);
    }

    /// <summary>Finds the step, in any period, that is nearest to a pitch. A tie goes to the lower step.</summary>
    public long NearestStep(double pitchCents) =>
        isAscending ? SearchNearestStep(pitchCents) : ScanForNearestStep(pitchCents);

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref size);
        Growth.EnsureLength(ref cents, size);
        fields.Values(cents.AsSpan(0, size));
        fields.Value(ref dividedCents);
        fields.Value(ref isAscending);
        fields.Optional(ref fixedRoot);
        fields.Values(fixedKeyCents.AsSpan(0, HasFixedKeys ? Pitch.KeyCount : 0));
        fields.Text(name);
        fields.Text(description);
        fields.Text(file);
        fields.Text(map);
    }

    /// <summary>Adds to a hash all that tells this tuning from another.</summary>
    public void AddTo(ref HashCode hash)
    {
        hash.AddBytes(MemoryMarshal.AsBytes(Cents));
        hash.AddBytes(MemoryMarshal.AsBytes(fixedKeyCents.AsSpan(0, HasFixedKeys ? Pitch.KeyCount : 0)));
        hash.AddBytes(MemoryMarshal.AsBytes(Name));
        hash.AddBytes(MemoryMarshal.AsBytes(Description));
        hash.AddBytes(MemoryMarshal.AsBytes(File));
        hash.AddBytes(MemoryMarshal.AsBytes(Map));
    }

    private static string FullPathOf(string? path) =>
        string.IsNullOrEmpty(path) || path.Contains('\0') ? "" : Path.GetFullPath(path);

    private long SearchNearestStep(double pitchCents)
    {
        var periods = Math.Clamp(Math.Floor(pitchCents / PeriodCents), -MostPeriods, MostPeriods);
        var found = Cents.BinarySearch(pitchCents - periods * PeriodCents);
        var below = (long)periods * size + (found >= 0 ? found + 1 : ~found);
        return CentsAt(below + 1) - pitchCents < pitchCents - CentsAt(below) - Tie ? below + 1 : below;
    }

    private long ScanForNearestStep(double pitchCents)
    {
        long nearest = 0;
        for (var step = 0; step < size; step++)
        {
            var periods = Math.Clamp(Math.Round((pitchCents - CentsAt(step)) / PeriodCents), -MostPeriods, MostPeriods);
            var candidate = step + size * (long)periods;
            if (Math.Abs(CentsAt(candidate) - pitchCents) < Math.Abs(CentsAt(nearest) - pitchCents) - Tie)
                nearest = candidate;
        }
        return nearest;
    }

    /// <summary>Takes the steps that have just been written as a new tuning, which has no files and no map.</summary>
    private void Complete(int newSize)
    {
        size = newSize;
        dividedCents = PeriodCents;
        fixedRoot = null;
        ForgetFiles();
        CheckOrder();
    }

    private void ForgetFiles()
    {
        description.Clear();
        file.Clear();
        map.Clear();
    }

    private void CheckOrder()
    {
        isAscending = cents[0] >= 0;
        for (var step = 1; step < size; step++)
            isAscending &= cents[step] >= cents[step - 1];
    }
}
