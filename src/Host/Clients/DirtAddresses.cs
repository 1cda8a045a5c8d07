using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Host.Control;

namespace LiveScales.Host.Clients;

/// <summary>What Tidal and Strudel send to SuperDirt.</summary>
internal static class DirtAddresses
{
    /// <summary>Tidal is given the last buses, since sclang takes its own from the first.</summary>
    private const int TidalBuses = 512;

    private const double UsualAmp = 0.4;
    private const double GreatestGain = 2;
    private const double ShortestSeconds = 0.001;
    private const int MiddleOctave = 5;

    /// <summary>SuperDirt has keys of these names with other meanings, so they are not taken as they stand.</summary>
    private static readonly NoteParameter[] Translated =
    [
        CommonParameters.Freq, CommonParameters.Key, CommonParameters.Degree, CommonParameters.Octave,
        CommonParameters.Dur, CommonParameters.Amp, CommonParameters.Velocity, CommonParameters.Pan,
        CommonParameters.Voice, CommonParameters.Id, CommonParameters.Cut,
    ];

    public static readonly ControlAddress[] All =
    [
        new("/dirt/play", "Plays an event from Tidal or Strudel.", "s formant n 4 live 1 vowel o delta 0.5",
            Argument.Unparsed("KEY VALUE", "As for SuperDirt. With `live 1`, `n` is a degree of the live scale."))
        {
            Run = Play,
        },
        new("/dirt/handshake", "Tells Tidal which control buses it may use.", "")
        {
            Run = Greet,
        },
    ];

    private static void Greet(Request request, Session session)
    {
        var reply = session.Replies.Writer.Begin("/dirt/handshake/reply").Text("&controlBusIndices");
        for (var bus = ControlBuses.Count - TidalBuses; bus < ControlBuses.Count; bus++)
            reply.Int(bus);
        session.Replies.Send(reply.Finish(), request.Origin.Sender);
    }

    private static void Play(Request request, Session session)
    {
        var keys = new DirtEvent(request.Message.Arguments);
        if (!keys.IsInPairs)
            request.Fail("expected pairs of a key and a value");
        else if (keys["s"u8] is { Exists: true } sound)
            request.ReadInstrument(request.Decode(sound), session.Names);
        ReadPlainKeys(request, session);
        if (request.HasFailed || !session.HasRoomFor(1, request))
            return;

        var note = request.Note;
        void Give(NoteParameter parameter, double value) =>
            request.Note[parameter] = ForeignControls.Clamp(parameter, value);
        var (source, pitch) = keys.Pitch;
        Give(source, pitch);
        if (source != CommonParameters.Freq && keys.Number("midinote"u8) is null)
            Give(CommonParameters.Octave, (keys.Number("octave"u8) ?? MiddleOctave) - MiddleOctave);
        var seconds = keys.Number("sustain"u8) ?? (keys.Number("delta"u8) ?? 1) * (keys.Number("legato"u8) ?? 1);
        Give(CommonParameters.Dur, Math.Max(seconds, ShortestSeconds));
        var gain = Math.Pow(Math.Clamp(keys.Number("gain"u8) ?? 1, 0, GreatestGain), 4)
            * Math.Clamp(keys.Number("velocity"u8) ?? 1, 0, 1);
        Give(CommonParameters.Amp, (keys.Number("amp"u8) ?? UsualAmp) * gain);
        if (keys.Number("pan"u8) is { } pan)
            Give(CommonParameters.Pan, 2 * pan - 1);
        Give(CommonParameters.Cut, Math.Abs(keys.Number("cut"u8) ?? 0));
        note[CommonParameters.Id] = session.Clients.NextNoteId();
        FollowBuses(request, session, gain);
        session.Post(Command.Play(note), request);
    }

    private static void ReadPlainKeys(Request request, Session session)
    {
        for (var values = request.Message.Arguments; !values.AtEnd;)
        {
            var info = NoteParameters.Find(request.Decode(values.Next()));
            var value = values.Next();
            if (info is null || Array.IndexOf(Translated, info) >= 0
                || ControlBuses.NamedBy(value) >= 0)
                continue;
            var number = request.ReadControl(info, value, session.Names, request.Note[FormantParameters.Vowel]);
            if (!double.IsNaN(number))
                request.Note[info] = number;
        }
    }

    private static void FollowBuses(Request request, Session session, double gain)
    {
        for (var values = request.Message.Arguments; !values.AtEnd;)
        {
            var info = NoteParameters.Find(request.Decode(values.Next()));
            var bus = ControlBuses.NamedBy(values.Next());
            if (bus < 0 || info is null or { IsWhole: true } || info == CommonParameters.Dur)
                continue;
            var (scale, offset) = info switch
            {
                _ when info == CommonParameters.Amp => (gain, 0),
                _ when info == CommonParameters.Pan => (2, -1),
                _ => (1.0, 0),
            };
            var id = (long)request.Note[CommonParameters.Id];
            request.Note[info] = session.Clients.Buses.Map(new(id, info, bus, scale, offset));
        }
    }
}
