using LiveScales.Engine.Lyrics;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that give a part a line to sing, and move about in it.</summary>
internal static class LyricAddresses
{
    private static readonly Argument Pressed =
        Argument.Number("PRESSED", 0, 127, "0 does nothing, so that a button may send its release too.").Optional(1);

    public static readonly ControlAddress Load = new("/lyrics",
        "Gives a part a line. Each new note or chord of its singers takes the next syllable.",
        "a-maz-ing _ grace",
        Argument.Unparsed("TEXT", "Words with hyphens between their syllables; `_` holds one. None ends the line.")
            .Optional())
    {
        ChangePart = SetLine,
        SavedPartArguments = part => part.Lyrics is { IsLine: true, Text: not "" } ? [[$"{part.Lyrics.Text}"]] : [],
    };

    public static readonly ControlAddress Back = Button("/lyrics/back", "Steps back a syllable, to sing it again.");

    public static readonly ControlAddress Skip = Button("/lyrics/skip", "Leaves out the next syllable.");

    public static readonly ControlAddress Restart = Button("/lyrics/restart", "Goes back to the first syllable.");

    public static readonly ControlAddress Go = new("/lyrics/go", "Has the next note take a syllable of the line.", "1",
        Argument.Whole("PLACE", 1, LyricLine.MostSyllables, "From 1. Each `_` has a place too."))
    {
        IsForPart = true,
    };

    public static readonly ControlAddress Place = new("/query/lyrics/place",
        "Answers with the place of the next syllable, from 1, and the number of syllables. Both are 0 with no line.",
        "", ServerAddresses.IdName, ServerAddresses.IdValue)
    {
        IsForPart = true,
    };

    private static ControlAddress Button(string address, string summary) => new(address, summary, "", Pressed)
    {
        IsButton = true,
        IsForPart = true,
    };

    private static void SetLine(Request request, PartState part)
    {
        if (!request.Lyric.TryReadLine(request.Message.Arguments))
            request.Fail("TEXT must be text");
        else if (request.Lyric.IsCut)
            request.Fail($"the line has more than {LyricText.Longest} characters");
        else
            part.EditLyrics().SetText(request.Lyric.Text, asLine: true);
    }
}
