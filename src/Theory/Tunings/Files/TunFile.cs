using System.Text.RegularExpressions;
using LiveScales.Theory.Text;
using static System.FormattableString;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>AnaMark's .tun: a pitch for each key, in up to three sections of which one counts.</summary>
internal static partial class TunFile
{
    private const string Whole = "TUNING";
    private const string Exact = "EXACTTUNING";
    private const string Functional = "FUNCTIONALTUNING";
    private const int LastKey = Pitch.KeyCount - 1;

    /// <summary>Two sections agree if they are this close, since one of them may be in whole cents.</summary>
    private const double AgreeingCents = 1;

    private static readonly double StandardBaseHz = Pitch.NoteToHz(0);

    public static bool Recognises(SourceLine[] lines) =>
        Array.Exists(lines, line => SectionName(line) is Whole or Exact or Functional);

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var sections = Sections(lines);
        var warnings = new FileWarnings();
        var hz = ReadNotes(sections, warnings) ?? throw lines[^1].Error(
            "the file ends without notes under [Tuning], [Exact Tuning] or [Functional Tuning]");
        var keys = Remap(Array.ConvertAll(hz, Pitch.OrUnmapped), sections.GetValueOrDefault("MAPPING", []));
        foreach (var entry in sections.GetValueOrDefault("UNMAPPEDKEYS", []).Where(entry => entry.Name == "NOTE"))
            keys[entry.Key] = null;
        var info = sections.GetValueOrDefault("INFO", []).FindAll(entry => entry.Value.Text != "");
        var about = info.Find(entry => entry.Name == "DESCRIPTION") ?? info.Find(entry => entry.Name == "NAME");
        var inferred = KeyTable.Infer(lines[0].File, keys);
        return TuningDocument.OfKeys(lines[0].File, about?.Value.Text ?? "", inferred) with { Warnings = warnings };
    }

    /// <summary>
    /// Writes a .tun file. The format cannot leave a key out, so unmapped keys go in a section that other programs
    /// skip.
    /// </summary>
    public static string Write(string title, string description, double?[] keysHz)
    {
        var cents = keysHz.Select((hz, key) => 100 * (hz is null ? key : Pitch.HzToNote(hz.Value))).ToArray();
        string Notes(Func<double, string> format) =>
            string.Concat(cents.Select((c, key) => $"note {key}={format(c)}\n"));
        var unmapped = string.Concat(keysHz.Select((hz, key) => hz is null ? $"note {key}=x\n" : ""));
        return $"""
            [Scale Begin]
            Format="AnaMark-TUN"
            FormatVersion=200
            FormatSpecs="http://www.mark-henning.de/eternity/tuningspecs.html"

            [Info]
            Name="{title}"
            Description="{description}"

            [Tuning]
            {Notes(pitch => Invariant($"{(long)Math.Round(pitch)}"))}
            [Exact Tuning]
            {Notes(PitchText.Format)}
            {(unmapped == "" ? "" : $"[Unmapped Keys]\n{unmapped}\n")}[Scale End]

            """;
    }

    /// <summary>
    /// Reads the section that counts. The standard ranks the formulas first, but Scale Workshop's count from key 0
    /// rather than from its root, and only its exact table is what it plays.
    /// </summary>
    private static double[]? ReadNotes(Dictionary<string, List<TunEntry>> sections, FileWarnings warnings)
    {
        var whole = sections.GetValueOrDefault(Whole);
        var exact = sections.GetValueOrDefault(Exact);
        var formulas = sections.GetValueOrDefault(Functional);
        if (formulas is not null && exact?.Exists(entry => entry.Name == "NOTE") != true)
            return FromFormulas(formulas);
        if (exact is null)
            return whole is null ? null : FromCents(whole, repeats: false);

        var hz = FromCents(exact, repeats: true);
        if (formulas is not null)
        {
            var allKeys = Enumerable.Range(0, Pitch.KeyCount);
            Compare(hz, "[Functional Tuning]", formulas, () => Pick(FromFormulas(formulas), allKeys), warnings);
        }

        if (whole is not null)
        {
            var listedKeys = whole.Where(entry => entry.Name == "NOTE").Select(entry => entry.Key);
            Compare(hz, "[Tuning]", whole, () => Pick(FromCents(whole, repeats: false), listedKeys), warnings);
        }

        return hz;
    }

    private static (int Key, double Hz)[] Pick(double[] hz, IEnumerable<int> keys) =>
        [.. keys.Select(key => (key, hz[key]))];

    /// <summary>Warns if a section that is not played disagrees with the exact table, or cannot be read.</summary>
    private static void Compare(
        double[] exactHz, string name, List<TunEntry> section, Func<(int Key, double Hz)[]> read, FileWarnings warnings)
    {
        const string Played = "[Exact Tuning], which is the one played";
        try
        {
            var gaps = read().Select(note => Math.Abs(Pitch.RatioToCents(note.Hz / exactHz[note.Key])));
            var widest = gaps.DefaultIfEmpty().Max();
            if (widest > AgreeingCents)
                warnings.Add(section[0].Value, Invariant($"{name} differs by up to {widest:0} cents from {Played}"));
        }
        catch (InputException)
        {
            warnings.Add(section[0].Value, $"{name} cannot be read, and so cannot be compared with {Played}");
        }
    }

    private static double[] FromCents(List<TunEntry> entries, bool repeats)
    {
        var cents = Enumerable.Range(0, Pitch.KeyCount).Select(key => 100.0 * key).ToArray();
        var baseHz = StandardBaseHz;
        var highest = 0;
        foreach (var entry in entries)
        {
            if (entry.Name == "BASEFREQ" && repeats)
                baseHz = PitchText.Hz(entry.Value);
            else if (entry.Name == "NOTE")
            {
                cents[entry.Key] = PitchText.InRange(entry.Value, PitchText.Real(entry.Value, "cents"));
                highest = Math.Max(highest, entry.Key);
            }
        }
        for (var key = highest + 1; repeats && highest > 0 && key <= LastKey; key++)
            cents[key] = cents[key - highest] + cents[highest];
        return Array.ConvertAll(cents, pitch => baseHz * Pitch.CentsToRatio(pitch));
    }

    private static double[] FromFormulas(List<TunEntry> entries)
    {
        var hz = EqualFrom(0, StandardBaseHz);
        foreach (var entry in entries)
        {
            if (entry.Name == "NOTE")
                TunFormula.Apply(entry.Value, entry.Key, hz);
            else if (entry.Name == "INITEQUAL")
            {
                hz = entry.Value.Text.Trim('(', ')').Split(',', 2, StringSplitOptions.TrimEntries) is [var key, var at]
                    ? EqualFrom(KeyIn(entry.Value with { Text = key }), PitchText.Hz(entry.Value with { Text = at }))
                    : throw entry.Value.Error($"expected (key, frequency), not {entry.Value.Quoted}");
            }
        }
        return hz;
    }

    private static double?[] Remap(double?[] notesHz, List<TunEntry> entries)
    {
        var notes = Enumerable.Range(0, Pitch.KeyCount).ToArray();
        var loop = Pitch.KeyCount;
        foreach (var entry in entries)
        {
            if (entry.Name == "KEYBOARD")
            {
                notes[entry.Key] = PitchText.Whole(entry.Value, "a note", -Pitch.KeyCount, LastKey);
            }
            else if (entry.Name == "LOOPSIZE")
            {
                var size = PitchText.Whole(entry.Value, "LoopSize", 0, Pitch.KeyCount);
                if (size > 0)
                    loop = size;
            }
        }
        return Pitch.Keys(key => notesHz.ElementAtOrDefault(notes[key % loop] + key / loop * loop));
    }

    private static Dictionary<string, List<TunEntry>> Sections(SourceLine[] lines)
    {
        var sections = new Dictionary<string, List<TunEntry>>();
        var section = "";
        foreach (var line in lines.Where(line => line.Text is not ("" or [';', ..])))
        {
            if (SectionName(line) is { } name)
                section = name;
            else if (Assignment().Match(line.Text) is { Success: true, Groups: var parts })
            {
                sections.TryAdd(section, []);
                sections[section].Add(new TunEntry(
                    parts[1].Value.ToUpperInvariant(),
                    line with { Text = parts[2].Value },
                    line with { Text = parts[3].Value.Trim('"', '“', '”').Trim() }));
            }
            else if (section is Whole or Exact or Functional)
                throw line.Error($"expected a line such as 'note 60 = 6000', not {line.Quoted}");
            // A multiple-scale file goes on to further scales; the first is the one played.
            if (section == "SCALEEND")
                break;
        }
        return sections;
    }

    private static string? SectionName(SourceLine line) => line.Text.StartsWith('[') && line.Text.Contains(']')
        ? string.Concat(line.Text[1..line.Text.IndexOf(']')].Where(char.IsLetter)).ToUpperInvariant()
        : null;

    private static double[] EqualFrom(int key, double hz) =>
        [.. Enumerable.Range(-key, Pitch.KeyCount).Select(step => hz * Pitch.CentsToRatio(100 * step))];

    private static int KeyIn(SourceLine text) => PitchText.Whole(text, "the key", 0, LastKey);

    [GeneratedRegex(@"^([A-Za-z_]+)(?>\s*)(-?[0-9]*)\s*=\s*(.*)$")]
    private static partial Regex Assignment();

    /// <summary>A line such as <c>note 60 = 6000</c>.</summary>
    private sealed record TunEntry(string Name, SourceLine Index, SourceLine Value)
    {
        public int Key => KeyIn(Index);
    }
}
