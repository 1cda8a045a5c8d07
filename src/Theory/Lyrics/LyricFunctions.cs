using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Theory.Lyrics;

/// <summary>These functions of the <c>text</c> family show what a singer makes of a text.</summary>
internal static class LyricFunctions
{
    [Function("text/pronounce", "What each note of a line would sing, in IPA. An empty text is the note's own vowel.",
        Example = "hal-le-lu-jah")]
    public static string[] Pronounce(
        [Parameter("A line, as `/lyrics` takes it.")] string text,
        CallContext context,
        [Parameter("How its letters are read.")] Language language = Language.En)
    {
        if (text.Length > Pronouncer.LongestText)
            throw new InputException($"text: it has more than {Pronouncer.LongestText} characters");

        var lyric = Pronouncer.Shipped.PronounceLine(text, language);
        if (lyric.Faults.Count > 0)
            context.Warn(string.Join("; ", lyric.Faults.Distinct()));
        return [.. lyric.Notes.Select(note => IpaText.Write([.. note]))];
    }
}
