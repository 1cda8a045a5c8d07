using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>What a tuning file of any format says, whether or not it can be played.</summary>
/// <param name="Description">The file's own words about itself.</param>
/// <param name="Cents">Degrees 1 to n; a Scala file may have none.</param>
/// <param name="LastLine">Where the period stands, for errors.</param>
internal sealed record TuningDocument(string Description, double[] Cents, SourceLine LastLine)
{
    /// <summary>How the file lays its tuning on the keys, if it does.</summary>
    public Func<Tuning, LoadedTuning> Placement { get; init; } = tuning => new LoadedTuning(tuning);

    /// <summary>For each degree, the fraction that it was written as, or null. It is empty for a table.</summary>
    public string?[] Fractions { get; init; } = [];

    public FileWarnings Warnings { get; init; } = new();

    /// <summary>Reads a file, and passes on any doubts about it.</summary>
    public static TuningDocument Read(string path, Action<string> warn)
    {
        var document = Read(path);
        document.Warnings.Tell(warn);
        return document;
    }

    public static TuningDocument Read(string path) => Parse(path, UserFile.Read(path, TuningText.MaxBytes));

    /// <summary>Parses a file's bytes. The path only tells the format and names the file in errors.</summary>
    public static TuningDocument Parse(string path, byte[] bytes)
    {
        var extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension == ".syx" || SysExFile.Recognises(bytes))
            return SysExFile.Parse(Path.GetFileName(path), bytes);
        var lines = TuningText.LinesOf(path, bytes);
        return extension switch
        {
            ".scl" => ScalaFile.Parse(lines),
            ".kbm" => throw new InputException($"{lines[0].File}: is a keyboard map; give it after a tuning file"),
            // Browsers and editors like to add .txt, so any other name is judged by its contents.
            _ when extension == ".tun" || TunFile.Recognises(lines) => TunFile.Parse(lines),
            _ when extension == ".ascl" || ScalaFile.Recognises(lines) => AbletonFile.Parse(lines),
            _ when KeyTableFile.Recognises(lines) => KeyTableFile.Parse(lines),
            _ => PitchList.Parse(lines),
        };
    }

    /// <summary>Makes a document for the formats that give each key a pitch and say nothing of steps.</summary>
    public static TuningDocument OfKeys(string file, string description, LoadedTuning inferred) =>
        new(description, [.. inferred.Tuning.Cents], new SourceLine(file, 1, ""))
        {
            Placement = tuning => inferred with { Tuning = tuning },
        };

    public LoadedTuning Place(string? kbmPath) => PlaceBy(KeyboardMap.ReadIfNamed(kbmPath));

    public LoadedTuning PlaceBy(KeyboardMap? map)
    {
        if (Cents.Length == 0)
            throw LastLine.Error("the scale has no pitches, so there is nothing to play");
        var tuning = new Tuning(Path.GetFileNameWithoutExtension(LastLine.File), Cents)
        {
            Description = Description,
            Fractions = Fractions,
        };
        return map is null ? Placement(tuning) : map.Apply(tuning);
    }
}
