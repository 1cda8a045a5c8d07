using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace LiveScales.Midi;

/// <summary>This is a lyric or text event of a MIDI file.</summary>
/// <param name="Tick">When it happens.</param>
/// <param name="Track">Its track, counted from 1.</param>
/// <param name="Text">The text as the file has it.</param>
/// <param name="IsLyric">False for a plain text event, in which karaoke files keep their words.</param>
internal readonly partial record struct SongText(long Tick, int Track, string Text, bool IsLyric)
{
    /// <summary>This is the text without its tags, and with a new line for each of its marks for one.</summary>
    public string Words => LineMark().Replace(Tag().Replace(Text, ""), "\n");

    /// <summary>Says that it is a heading of a karaoke file, such as its title, or the name of a chord.</summary>
    public bool IsHeading => Text is ['@' or '%', ..];

    /// <summary>A file does not say how its text is encoded. Newer ones use UTF-8, and older ones Latin-1.</summary>
    public static string Decode(byte[] bytes) =>
        (Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1).GetString(bytes);

    [GeneratedRegex(@"\{[^}]*\}?|\[[^\]]*\]?|[\0^]")]
    private static partial Regex Tag();

    [GeneratedRegex(@"^\\[rn]$|[\r/\\<>]")]
    private static partial Regex LineMark();
}
