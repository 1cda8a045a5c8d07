using System.Buffers;

namespace LiveScales.Theory.Text;

/// <summary>Sonic Pi sends a symbol as text that keeps its colon, as in <c>:key</c> and <c>:e4</c>.</summary>
internal static class Symbol
{
    private static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");

    /// <summary>Gives the name of a symbol, and any other text as it is. It allocates nothing.</summary>
    public static ReadOnlySpan<char> NameOf(ReadOnlySpan<char> text) =>
        text is [':', var first, ..] && char.IsAsciiLetter(first) && !text[1..].ContainsAnyExcept(NameCharacters)
            ? text[1..]
            : text;
}
