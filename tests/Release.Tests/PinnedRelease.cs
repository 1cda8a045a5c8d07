namespace LiveScales.Release.Tests;

/// <summary>The folder that holds one release's inputs, and what its executable made of them.</summary>
internal sealed class PinnedRelease(string name)
{
    private static readonly string Root = Repository.PathOf("tests/Release.Tests");

    public static IEnumerable<string> Names => Directory.GetDirectories(Root)
        .Where(folder => Directory.Exists(Path.Combine(folder, "inputs")))
        .Select(folder => Path.GetFileName(folder))
        .Order();

    /// <summary>The arguments of each render, by its name.</summary>
    public Dictionary<string, string[]> Renders =>
        RowsOf("inputs/renders.txt").ToDictionary(words => words[0], words => words[1..]);

    /// <summary>The names of the states. Each is set up by the cue file inputs/state-NAME.cues.</summary>
    public IEnumerable<string> States => Directory.GetFiles(PathOf("inputs"), "state-*.cues")
        .Select(path => Path.GetFileNameWithoutExtension(path)["state-".Length..])
        .Order();

    /// <summary>Makes a row of test data from each release's name and each of its cases.</summary>
    public static TheoryData<string, string> Cases(Func<PinnedRelease, IEnumerable<string>> casesOf)
    {
        var rows = new TheoryData<string, string>();
        foreach (var release in Names)
        {
            foreach (var item in casesOf(new PinnedRelease(release)))
                rows.Add(release, item);
        }
        return rows;
    }

    /// <summary>Says whether a sound, such as `renders/effects`, uses a reverb that has since been replaced.</summary>
    public bool UsesReplacedReverb(string sound) => Lists("replaced-reverb.txt", sound);

    /// <summary>Says whether a sound has a choir, whose level has since been mended.</summary>
    public bool UsesMendedChoir(string sound) => Lists("mended-choirs.txt", sound);

    /// <summary>
    /// Finds the score that makes the release play what a render should have been, if the release misread its own.
    /// </summary>
    public string? CorrectedScoreOf(string render)
    {
        var path = PathOf($"corrected/{Renders[render][0]}");
        return File.Exists(path) ? path : null;
    }

    public string PathOf(string file) => Path.Combine(Root, name, file);

    public string[] LinesOf(string file) => File.ReadAllLines(PathOf(file));

    /// <summary>Gives the words of each line of a file, without blank lines and comments.</summary>
    public IEnumerable<string[]> RowsOf(string file) => LinesOf(file)
        .Where(line => line.Length > 0 && line[0] != '#')
        .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private bool Lists(string file, string sound) => File.Exists(PathOf(file)) && LinesOf(file).Contains(sound);
}
