using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Scala's .kbm: which degree each key plays, and the frequency of one key.</summary>
internal sealed class KeyboardMap
{
    private const int HeaderLength = 7;
    private const int Farthest = 1_000_000;

    private readonly int size;
    private readonly int firstKey;
    private readonly int lastKey;
    private readonly int middleKey;
    private readonly int referenceKey;
    private readonly int octaveDegree;
    private readonly double referenceHz;
    private readonly int?[] entries;
    private readonly SourceLine referenceLine;

    private KeyboardMap(SourceLine[] lines)
    {
        var values = Array.FindAll(lines, line => line.Text != "" && !ScalaFile.IsComment(line));
        SourceLine Header(int index, string meaning) =>
            index < values.Length ? values[index] : throw lines[^1].Error($"the file ends before {meaning}");
        int Whole(int index, string meaning, int min = -Farthest, int max = Farthest) =>
            PitchText.Whole(Header(index, meaning), meaning, min, max);

        size = Whole(0, "the size of the map", 0, Tuning.MaxSteps);
        firstKey = Whole(1, "the first key", max: Pitch.KeyCount - 1);
        lastKey = Whole(2, "the last key", min: Math.Max(firstKey, 0));
        middleKey = Whole(3, "the middle key");
        referenceKey = Whole(4, "the reference key");
        referenceLine = values[4];
        referenceHz = PitchText.Hz(Header(5, "the reference frequency"));
        octaveDegree = size == 0 ? 0 : Whole(6, "the degree of the octave");
        entries = [.. values.Skip(HeaderLength).Take(size).Select(Entry)];
    }

    public static KeyboardMap Read(string path) => new(TuningText.ReadLines(path));

    public static KeyboardMap? ReadIfNamed(string? path) => string.IsNullOrEmpty(path) ? null : Read(path);

    public static KeyboardMap Parse(string name, byte[] bytes) => new(TuningText.LinesOf(name, bytes));

    public LoadedTuning Apply(Tuning tuning)
    {
        var reference = DegreeOf(referenceKey, tuning)
            ?? throw referenceLine.Error($"the reference key {referenceKey} is unmapped, so it can have no frequency");
        var rootHz = Pitch.OrUnmapped(referenceHz / Pitch.CentsToRatio(tuning.CentsAt(reference)))
            ?? throw referenceLine.Error("the reference key is too far from the middle key");
        var rooted = new LoadedTuning(tuning, Math.Clamp(middleKey, 0, Pitch.KeyCount - 1), rootHz);
        return rooted with
        {
            KeysHz = Pitch.Keys(key =>
                key >= firstKey && key <= lastKey && DegreeOf(key, tuning) is { } degree ? rooted.HzAt(degree) : null),
        };
    }

    private static int? Entry(SourceLine line) =>
        line.Text[0] is 'x' or 'X' ? null : PitchText.Whole(line, "a degree or x", -Farthest, Farthest);

    private long? DegreeOf(int key, Tuning tuning)
    {
        if (size == 0)
            return key - middleKey;
        var (repeats, index) = Pitch.Split(key - middleKey, size);
        // As in Scala, an octave degree of 0 stands for the scale's own period.
        return entries.ElementAtOrDefault(index) + repeats * (octaveDegree == 0 ? tuning.Size : octaveDegree);
    }
}
