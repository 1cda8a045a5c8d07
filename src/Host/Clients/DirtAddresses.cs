using LiveScales.Engine.Commands;
using LiveScales.Engine.Notes;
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
    private const ulong Translated = NoteSettings.PitchSources | 1UL << (int)NoteParameter.Octave
        | 1UL << (int)NoteParameter.Dur | 1UL << (int)NoteParameter.Amp | 1UL << (int)NoteParameter.Velocity
        | 1UL << (int)NoteParameter.Pan | 1UL << (int)NoteParameter.Voice | 1UL << (int)NoteParameter.Id
        | 1UL << (int)NoteParameter.Cut;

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

        ref var note = ref request.Note;
        void Give(NoteParameter parameter, double value) =>
            request.Note[parameter] = ForeignControls.Clamp(parameter, value);
        var (source, pitch) = keys.Pitch;
        Give(source, pitch);
        if (source != NoteParameter.Freq && keys.Number("midinote"u8) is null)
            Give(NoteParameter.Octave, (keys.Number("octave"u8) ?? MiddleOctave) - MiddleOctave);
        var seconds = keys.Number("sustain"u8) ?? (keys.Number("delta"u8) ?? 1) * (keys.Number("legato"u8) ?? 1);
        Give(NoteParameter.Dur, Math.Max(seconds, ShortestSeconds));
        var gain = Math.Pow(Math.Clamp(keys.Number("gain"u8) ?? 1, 0, GreatestGain), 4)
            * Math.Clamp(keys.Number("velocity"u8) ?? 1, 0, 1);
        Give(NoteParameter.Amp, (keys.Number("amp"u8) ?? UsualAmp) * gain);
        if (keys.Number("pan"u8) is { } pan)
            Give(NoteParameter.Pan, 2 * pan - 1);
        Give(NoteParameter.Cut, Math.Abs(keys.Number("cut"u8) ?? 0));
        note[NoteParameter.Id] = session.Clients.NextNoteId();
        FollowBuses(request, session, gain);
        session.Post(new(CommandKind.Play) { Note = note }, request);
    }

    private static void ReadPlainKeys(Request request, Session session)
    {
        for (var values = request.Message.Arguments; !values.AtEnd;)
        {
            var info = NoteParameters.Find(request.Decode(values.Next()));
            var value = values.Next();
            if (info is null || (NoteSettings.Bit(info.Parameter) & Translated) != 0
                || ControlBuses.NamedBy(value) >= 0)
                continue;
            var number = request.ReadControl(info.Parameter, value, session.Names, request.Note[NoteParameter.Vowel]);
            if (!double.IsNaN(number))
                request.Note[info.Parameter] = number;
        }
    }

    private static void FollowBuses(Request request, Session session, double gain)
    {
        for (var values = request.Message.Arguments; !values.AtEnd;)
        {
            var info = NoteParameters.Find(request.Decode(values.Next()));
            var bus = ControlBuses.NamedBy(values.Next());
            if (bus < 0 || info is null or { IsWhole: true } or { Parameter: NoteParameter.Dur })
                continue;
            var (scale, offset) = info.Parameter switch
            {
                NoteParameter.Amp => (gain, 0),
                NoteParameter.Pan => (2, -1),
                _ => (1.0, 0),
            };
            var id = (long)request.Note[NoteParameter.Id];
            request.Note[info.Parameter] = session.Clients.Buses.Map(new(id, info.Parameter, bus, scale, offset));
        }
    }
}
