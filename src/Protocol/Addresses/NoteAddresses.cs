using LiveScales.Engine.Parameters;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that play, change and end notes.</summary>
internal static class NoteAddresses
{
    private static readonly Argument Key = Argument.Key("KEY", "A key of the key map; 60 or `C4` is middle C.");
    private static readonly Argument Id = Argument.Whole("ID", 1, int.MaxValue, "The `id` that the note was given.");

    public static readonly ControlAddress On = new("/note/on", "Presses a key.", "60 100 vowel tenorA",
        Key, Argument.Number("VELOCITY", 0, 127, "1 to 127; 0 lifts the key."), Argument.NoteSettings)
    {
        IsForPart = true,
        EndsNotes = request => request[1] == 0,
    };

    public static readonly ControlAddress Off = new("/note/off", "Lifts a key.", "60",
        Key, Argument.Number("VELOCITY", 0, 127, "Ignored.").Optional())
    {
        IsForPart = true,
        EndsNotes = _ => true,
    };

    public static readonly ControlAddress Play = new("/note/play",
        "Plays a note that releases itself after `dur` seconds.", "degree 4 dur 2 vowel altoO", Argument.NoteSettings)
    {
        IsForPart = true,
    };

    public static readonly ControlAddress Change = new("/note/set",
        "Changes a sounding note.", "1 degree 2 portamento 0.3", Id, Argument.NoteSettings)
    {
        IsForPart = true,
    };

    public static readonly ControlAddress Release = new("/note/release", "Releases a sounding note.", "1",
        Id, Argument.Number("SECONDS", 0, CommonParameters.LongestSeconds, "In place of its own `release`.").Optional())
    {
        IsForPart = true,
        EndsNotes = _ => true,
    };

    public static readonly ControlAddress SetDefaults = new("/set",
        "Sets defaults for later notes, and for sounding notes that did not set that name themselves.",
        "vowel bassO vibrato 25", Argument.NoteSettings with { IsOptional = false })
    {
        ChangePart = SetNoteDefaults,
    };

    public static readonly ControlAddress Panic = new("/panic",
        "Fades everything, drops all that is queued, and stops patterns. For one part, it only fades its notes.", "",
        Argument.Unparsed("ANY", "Ignored, so that any button will do.").Optional())
    {
        IsButton = true,
        IsForPart = true,
        BelongsToRoom = true,
        EndsNotes = _ => true,
    };

    private static void SetNoteDefaults(Request request, PartState part)
    {
        var note = request.Note;
        if (note.Has(CommonParameters.Id))
            request.Fail("an id belongs to one note, and cannot be a default");
        else if (note.Has(CommonParameters.Part))
            request.Fail("a part cannot be a default; to set a part's defaults, send /part/NAME/set");

        if (request.HasFailed)
            return;

        foreach (var parameter in note.Given)
        {
            if (parameter.IsText)
                part.EditLyrics().SetText(request.Lyric.Text, asLine: false);
            else
                part.SetNoteDefault(parameter, note[parameter]);
        }
    }
}
