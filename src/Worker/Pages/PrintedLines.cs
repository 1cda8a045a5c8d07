namespace LiveScales.Worker.Pages;

/// <summary>
/// Keeps the latest lines that scripts have printed, until the pages fetch them with a frame. Sent one by one, a flood
/// of lines would crowd out a page's other messages.
/// </summary>
internal sealed class PrintedLines
{
    private const int MostLines = 100;

    /// <summary>So many characters hold a large plot, and leave a frame within the limit of a reply.</summary>
    private const int MostCharacters = 400_000;

    private readonly Lock gate = new();
    private readonly Queue<string> lines = new();
    private int characters;
    private long count;

    /// <summary>Counts the lines that have ever been printed.</summary>
    public long Count => Interlocked.Read(ref count);

    public void Add(string line)
    {
        var kept = line.Length > MostCharacters ? line[..MostCharacters] : line;
        lock (gate)
        {
            lines.Enqueue(kept);
            characters += kept.Length;
            count++;
            while (lines.Count > MostLines || characters > MostCharacters)
                characters -= lines.Dequeue().Length;
        }
    }

    /// <summary>Gives the lines that are still kept of those after a count, and brings that count up to date.</summary>
    public string[] ReadAfter(ref long countRead)
    {
        lock (gate)
        {
            var unread = (int)Math.Min(count - countRead, lines.Count);
            countRead = count;
            return [.. lines.TakeLast(unread)];
        }
    }
}
