namespace LiveScales.Theory;

/// <summary>Finds the name that was probably meant. Allocates nothing, so the host can use it on every error.</summary>
internal static class Spelling
{
    private const int LongestCompared = 64;

    public static string Nearest(ReadOnlySpan<char> typed, ReadOnlySpan<string> names)
    {
        var nearest = "";
        var least = int.MaxValue;
        foreach (var name in names)
        {
            var distance = Distance(typed[..Math.Min(typed.Length, LongestCompared)], name);
            if (distance < least)
            {
                nearest = name;
                least = distance;
            }
        }
        return nearest;
    }

    /// <summary>The error for a name that is not among <paramref name="names"/>.</summary>
    public static InputException Unknown(string kind, string typed, IEnumerable<string> names) =>
        new($"unknown {kind} '{Shorten(typed)}'; the nearest is '{Nearest(typed, [.. names])}'");

    public static string Shorten(string text) => text.Length <= 80 ? text : text[..77] + "...";

    /// <summary>Edits from one to the other, ignoring case. Swapping two neighbours counts as one.</summary>
    private static int Distance(ReadOnlySpan<char> typed, string name)
    {
        Span<int> older = stackalloc int[typed.Length + 1];
        Span<int> previous = stackalloc int[typed.Length + 1];
        Span<int> row = stackalloc int[typed.Length + 1];
        for (var i = 0; i <= typed.Length; i++)
            row[i] = i;
        for (var j = 1; j <= name.Length; j++)
        {
            previous.CopyTo(older);
            row.CopyTo(previous);
            row[0] = j;
            for (var i = 1; i <= typed.Length; i++)
            {
                var replaced = previous[i - 1] + (Same(typed[i - 1], name[j - 1]) ? 0 : 1);
                row[i] = Math.Min(replaced, Math.Min(row[i - 1], previous[i]) + 1);
                if (i > 1 && j > 1 && Same(typed[i - 1], name[j - 2]) && Same(typed[i - 2], name[j - 1]))
                    row[i] = Math.Min(row[i], older[i - 2] + 1);
            }
        }
        return row[^1];
    }

    private static bool Same(char a, char b) => char.ToLowerInvariant(a) == char.ToLowerInvariant(b);
}
