using System.Collections.Frozen;

namespace LiveScales.Theory.Lyrics.Dictionary;

/// <summary>Reads sounds that are written in ARPAbet, such as <c>HH AH0 L OW1</c>.</summary>
internal static class ArpabetText
{
    private static readonly FrozenDictionary<string, Arpabet>.AlternateLookup<ReadOnlySpan<char>> ByName =
        Enum.GetValues<Arpabet>()
            .Where(sound => sound != Arpabet.None)
            .ToFrozenDictionary(sound => sound.ToString(), StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    public static bool IsVowel(this Arpabet sound) => sound is >= Arpabet.AA and <= Arpabet.UW;

    /// <summary>Reads names with spaces between them, or gives null if one is not a name of ARPAbet.</summary>
    public static Arpabet[]? Read(ReadOnlySpan<char> text)
    {
        var sounds = new List<Arpabet>();
        foreach (var range in text.Split(' '))
        {
            var name = text[range];
            if (name.IsEmpty)
                continue;
            if (!ByName.TryGetValue(name.TrimEnd("012"), out var sound))
                return null;
            sounds.Add(name.EndsWith('0') ? Unstressed(sound) : sound);
        }
        return [.. sounds];
    }

    private static Arpabet Unstressed(Arpabet sound) => sound switch
    {
        Arpabet.AH => Arpabet.AX,
        Arpabet.ER => Arpabet.AXR,
        _ => sound,
    };
}
