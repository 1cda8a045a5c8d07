namespace LiveScales.Osc;

/// <summary>
/// Matches address patterns: <c>? * [a-z] [!a] {this,that}</c>, and OSC 1.1's <c>//</c> for any depth.
/// </summary>
internal static class OscPattern
{
    /// <summary>Addresses are shorter than this, so that the positions in one fit the bits of a word.</summary>
    public const int MaxAddressLength = 63;

    public static bool IsPattern(ReadOnlySpan<char> address) =>
        address.ContainsAny("?*[{") || address.Contains("//", StringComparison.Ordinal);

    /// <summary>
    /// Follows every position in the address that the pattern so far can reach, all at once. Backtracking instead
    /// would let a pattern of many stars take for ever.
    /// </summary>
    public static bool Matches(ReadOnlySpan<char> pattern, ReadOnlySpan<char> address)
    {
        if (address.Length > MaxAddressLength)
            return false;
        ulong reached = 1;
        while (!pattern.IsEmpty && reached != 0)
        {
            var length = pattern switch
            {
                ['[', ..] => pattern.IndexOf(']') + 1,
                ['{', ..] => pattern.IndexOf('}') + 1,
                ['/', '/', ..] => 2,
                _ => 1,
            };
            if (length == 0)
                return false;
            ulong next = 0;
            for (var at = 0; at <= address.Length; at++)
            {
                if ((reached >> at & 1) != 0)
                    next |= MatchingLengths(pattern[..length], address[at..]) << at;
            }
            reached = next;
            pattern = pattern[length..];
        }
        return (reached >> address.Length & 1) != 0;
    }

    /// <summary>Bit n is set if the token matches the first n characters of <paramref name="text"/>.</summary>
    private static ulong MatchingLengths(ReadOnlySpan<char> token, ReadOnlySpan<char> text)
    {
        ulong lengths = 0;
        switch (token)
        {
            case "*":
                var slash = text.IndexOf('/');
                var longest = slash < 0 ? text.Length : slash;
                return (2UL << longest) - 1;
            case "//":
                for (var i = 0; i < text.Length && text[0] == '/'; i++)
                {
                    if (text[i] == '/')
                        lengths |= 2UL << i;
                }
                return lengths;
            case ['{', .. var choices, _]:
                foreach (var choice in choices.Split(','))
                {
                    if (text.StartsWith(choices[choice]))
                        lengths |= 1UL << choices[choice].Length;
                }
                return lengths;
            default:
                return !text.IsEmpty && MatchesOne(token, text[0]) ? 2UL : 0;
        }
    }

    private static bool MatchesOne(ReadOnlySpan<char> token, char character) => token switch
    {
        "?" => character != '/',
        ['[', '!', .. var set, _] => character != '/' && !InSet(set, character),
        ['[', .. var set, _] => character != '/' && InSet(set, character),
        _ => character == token[0],
    };

    private static bool InSet(ReadOnlySpan<char> set, char character)
    {
        while (!set.IsEmpty)
        {
            var isRange = set is [_, '-', _, ..];
            if (character >= set[0] && character <= set[isRange ? 2 : 0])
                return true;
            set = set[(isRange ? 3 : 1)..];
        }
        return false;
    }
}
