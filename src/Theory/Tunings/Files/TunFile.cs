using System.Text.RegularExpressions;
using LiveScales.Theory.Text;
using static System.FormattableString;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>AnaMark's .tun: a pitch for each key, in up to three sections of which the most exact one counts.</summary>
internal static partial class TunFile
{
    private const string Whole = "TUNING";
    private const string Exact = "EXACTTUNING";
    private const string Functional = "FUNCTIONALTUNING";
    private const int LastKey = Pitch.KeyCount - 1;

    private static readonly double StandardBaseHz = Pitch.NoteToHz(0);

    public static bool Recognises(SourceLine[] lines) =>
        Array.Exists(lines, line => SectionName(line) is Whole or Exact or Functional);

    public static TuningDocument Parse(SourceLine[] lines)
    {
        var sections = Sections(lines);
        var hz = sections.TryGetValue(Functional, out var entries) ? FromFormulas(entries)
            : sections.TryGetValue(Exact, out entries) ? FromCents(entries, repeats: true)
            : sections.TryGetValue(Whole, out entries) ? FromCents(entries, repeats: false)
            : throw lines[^1].Error(
                "the file ends without notes under [Tuning], [Exact Tuning] or [Functional Tuning]");
        var keys = Remap(Array.ConvertAll(hz, Pitch.OrUnmapped), sections.GetValueOrDefault("MAPPING", []));
        foreach (var entry in sections.GetValueOrDefault("UNMAPPEDKEYS", []).Where(entry => entry.Name == "NOTE"))
            keys[entry.Key] = null;
        var name = sections.GetValueOrDefault("INFO", []).Find(entry => entry.Name == "NAME");
        return TuningDocument.OfKeys(lines[0].File, name?.Value.Text ?? "", KeyTable.Infer(lines[0].File, keys));
    }

    /// <summary>
    /// Writes a .tun file. The format cannot leave a key out, so unmapped keys go in a section that other programs
    /// skip.
    /// </summary>
    public static string Write(string title, double?[] keysHz)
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

            [Tuning]
            {Notes(pitch => Invariant($"{(long)Math.Round(pitch)}"))}
            [Exact Tuning]
            {Notes(PitchText.Format)}
            {(unmapped == "" ? "" : $"[Unmapped Keys]\n{unmapped}\n")}[Scale End]

            """;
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
