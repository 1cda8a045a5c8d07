using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Parameters;

namespace LiveScales.Host.Control.Addresses;

internal static class NoteAddresses
{
    private static readonly Argument Key = Argument.Whole("KEY", 0, 127, "A key of the key map; 60 is middle C.");
    private static readonly Argument Id = Argument.Whole("ID", 1, int.MaxValue, "The `id` that the note was given.");

    public static readonly ControlAddress[] All =
    [
        new("/note/on", "Presses a key.", "60 100 vowel tenorA",
            Key, Argument.Number("VELOCITY", 0, 127, "1 to 127; 0 lifts the key."), Argument.NoteSettings)
        {
            Run = (request, session) => PostKey(request, session, MidiStatus.NoteOn, (int)Math.Ceiling(request[1])),
            EndsNotes = request => request[1] == 0,
        },
        new("/note/off", "Lifts a key.", "60", Key, Argument.Number("VELOCITY", 0, 127, "Ignored.").Optional())
        {
            Run = (request, session) => PostKey(request, session, MidiStatus.NoteOff, 0),
            EndsNotes = _ => true,
        },
        new("/note/play", "Plays a note that releases itself after `dur` seconds.",
            "degree 4 dur 2 vowel altoO", Argument.NoteSettings)
        {
            Run = (request, session) => session.Post(Command.Play(request.Note), request),
        },
        new("/note/set", "Changes a sounding note.", "1 degree 2 portamento 0.3", Id, Argument.NoteSettings)
        {
            Run = (request, session) =>
                session.Post(Command.SetNote((long)request[0], request.Note), request),
        },
        new("/note/release", "Releases a sounding note.", "1",
            Id, Argument.Number("SECONDS", 0, CommonParameters.LongestSeconds, "In place of its own `release`.")
                .Optional())
        {
            Run = (request, session) =>
                session.Post(Command.ReleaseNote((long)request[0], request.Has(1) ? request[1] : null), request),
            EndsNotes = _ => true,
        },
        new("/set", "Sets defaults for later notes, and for sounding notes that did not set that name themselves.",
            "vowel bassO vibrato 25", Argument.NoteSettings with { IsOptional = false })
        {
            Run = SetDefaults,
        },
        new("/panic", "Fades everything, drops all that is queued, and stops patterns.", "",
            Argument.Unparsed("ANY", "Ignored, so that any button will do.").Optional())
        {
            Run = (request, session) => session.Panic(request),
            EndsNotes = _ => true,
        },
    ];

    private static void PostKey(Request request, Session session, int status, int velocity)
    {
        var command = Command.ReceiveMidi(new(MidiCommands.MessagePort, status, (int)request[0], velocity), request.Note);
        session.Post(command, request);
        if (!request.HasFailed)
            session.Midi.Observe(command, request.Origin);
    }

    private static void SetDefaults(Request request, Session session)
    {
        if (request.Note.Has(CommonParameters.Id))
            request.Fail("an id belongs to one note, and cannot be a default");
        else
            session.Post(Command.SetDefaults(request.Note), request);
        if (!request.HasFailed)
            session.Settings.SetDefaults(request.Note);
    }
}
