using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tunings.Files;

/// <summary>Collects the doubts about one tuning file, for whoever asked for it to be read.</summary>
internal sealed class FileWarnings
{
    /// <summary>A slip that is made on every line is clear after a few of them.</summary>
    private const int MostTold = 3;

    private readonly List<string> told = [];
    private int count;

    public bool IsEmpty => count == 0;

    public void Add(SourceLine line, string doubt)
    {
        count++;
        if (count <= MostTold)
            told.Add(line.Locate(doubt));
    }

    /// <summary>Adds the doubt that a pitch has, if it has one.</summary>
    public void AddDoubtOf(SourceLine word, WrittenPitch pitch)
    {
        if (pitch.Doubt is not null)
            Add(word, $"{word.Quoted} {pitch.Doubt}");
    }

    public void Tell(Action<string> warn)
    {
        foreach (var (index, warning) in told.Index())
            warn(index == MostTold - 1 && count > MostTold ? $"{warning} (and {count - MostTold} more)" : warning);
    }
}
