using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Live.Dispatching;
using LiveScales.Live.ForeignClients;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Tidal;

/// <summary>Carries out what Tidal and Strudel send to SuperDirt.</summary>
internal sealed class DirtHandlers(
    InstrumentState state, EngineLink engine, ReplySender replies, ControlBuses buses, NoteIdSource noteIds,
    TidalSenders tidalSenders, RecentProblems problems)
{
    private readonly DialectDetector dialects = new(tidalSenders, problems, replies);
    private readonly DirtWarner warner = new(problems, replies);
    private readonly DirtNotes notes = new(engine);

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(DirtAddresses.Play, ReceiveEvent);
        handlers.AddPreview(DirtAddresses.Play, Preview);
        handlers.Add(DirtAddresses.Handshake, AnswerHandshake);
    }

    private void AnswerHandshake(Request request)
    {
        tidalSenders.RecordBus(request.Origin.Sender, TidalSenders.FirstOfferedBus);
        var reply = replies.Begin("/dirt/handshake/reply").Text("&controlBusIndices");
        for (var bus = TidalSenders.FirstOfferedBus; bus < ControlBuses.Count; bus++)
            reply.Int(bus);
        replies.Send(reply, request.Origin.Sender);
    }

    private void ReceiveEvent(Request request)
    {
        var keys = new DirtEvent(request.Message.Arguments);
        if (!keys.IsInPairs)
            request.Fail("expected pairs of a key and a value");
        else if (keys["s"u8].Bytes.SequenceEqual("superpanic"u8))
            notes.Panic(request);
        else if (!notes.IsCancelled(request))
            Play(request, keys);

        if (request.HasFailed && !problems.Record(request.Origin.Sender, request.Failure))
            request.WithholdFailure();
    }

    private void Preview(Request request)
    {
        var keys = new DirtEvent(request.Message.Arguments);
        if (!keys.IsInPairs || notes.IsCancelled(request))
            return;

        var dialect = dialects.Detect(keys, request.Origin.Sender);
        ReadPartAndInstrument(request, keys);
        ReadPlainKeys(request);
        DirtTranslator.Translate(keys, dialect, DirtPitch.Read(keys, dialect), request.Note);
        engine.PostPreview(Command.Play(request.Note), request);
    }

    private void Play(Request request, DirtEvent keys)
    {
        var dialect = dialects.Detect(keys, request.Origin.Sender);
        ReadPartAndInstrument(request, keys);
        ReadPlainKeys(request);
        if (request.HasFailed || !engine.HasRoomFor(1, request))
            return;

        var id = noteIds.Next();
        var pitch = DirtPitch.Read(keys, dialect);
        DirtTranslator.Translate(keys, dialect, pitch, request.Note);
        request.Note[CommonParameters.Id] = id;
        MapBuses(request, keys, dialect, id);
        notes.Start(id, keys, request);
        warner.Warn(request, keys, pitch.Doubt);
    }

    /// <summary>The key <c>part</c> chooses the part, or else <c>s</c>, the prefix or the orbit does.</summary>
    private void ReadPartAndInstrument(Request request, DirtEvent keys)
    {
        var namedPart = keys["part"u8];
        request.Note[CommonParameters.Part] = request.Origin.Part ?? PartOfOrbit(keys);
        request.ReadPart(namedPart, state);
        if (keys["s"u8] is not { Exists: true } sound)
            return;

        request.ReadInstrument(request.Decode(sound), state);
        request.ReadPart(namedPart, state);
    }

    private int PartOfOrbit(DirtEvent keys) =>
        PartAddresses.PartOfOrbit(state.Parts, keys.Number("orbit"u8) ?? 0).Slot;

    private void ReadPlainKeys(Request request)
    {
        var values = request.Message.Arguments;
        while (!values.AtEnd)
        {
            var parameter = DirtKeys.PlainParameterOf(request.Decode(values.Next()));
            var value = values.Next();
            if (parameter is null || ControlBuses.NamedBy(value) >= 0)
                continue;
            var number = request.ReadControl(parameter, value, state, ForeignControls.VowelOf(request.Note, state));
            if (!double.IsNaN(number))
                request.Note[parameter] = number;
        }
    }

    private void MapBuses(Request request, DirtEvent keys, DirtDialect dialect, long noteId)
    {
        var values = request.Message.Arguments;
        while (!values.AtEnd)
        {
            var key = request.Decode(values.Next());
            var bus = ControlBuses.NamedBy(values.Next());
            if (bus < 0 || DirtKeys.BusParameterOf(key, keys) is not { } parameter)
                continue;
            if (dialect == DirtDialect.Tidal)
                tidalSenders.RecordBus(request.Origin.Sender, bus);
            var (scale, offset) = key switch
            {
                "amp" => (DirtTranslator.GainOf(keys), 0),
                "velocity" => (DirtTranslator.AmpOf(keys) * DirtTranslator.GainOf(keys), 0),
                "pan" => (2, -1),
                _ => (1.0, 0.0),
            };
            request.Note[parameter] = buses.Map(new BusMapping(noteId, parameter, bus, scale, offset));
        }
    }
}
