using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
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
    InstrumentState state, EngineLink engine, ReplySender replies, ControlBuses buses, NoteIdSource noteIds)
{
    /// <summary>Tidal is given the last buses, since sclang takes its own from the first.</summary>
    private const int TidalBuses = 512;

    private const double UsualAmp = 0.4;
    private const double GreatestGain = 2;
    private const double ShortestSeconds = 0.001;
    private const int MiddleOctave = 5;

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(DirtAddresses.Play, Play);
        handlers.Add(DirtAddresses.Handshake, AnswerHandshake);
    }

    private static void SetClamped(NoteSettings note, NoteParameter parameter, double value) =>
        note[parameter] = ForeignControls.Clamp(parameter, value);

    private static double GainOf(DirtEvent keys) =>
        Math.Pow(Math.Clamp(keys.Number("gain"u8) ?? 1, 0, GreatestGain), 4)
        * Math.Clamp(keys.Number("velocity"u8) ?? 1, 0, 1);

    private static void ReadTranslatedKeys(DirtEvent keys, NoteSettings note)
    {
        var (source, pitch) = keys.ReadPitch();
        if (!note.Has(CommonParameters.TuningStep))
            SetClamped(note, source, pitch);
        if (source != CommonParameters.Freq && keys.Number("midinote"u8) is null)
            SetClamped(note, CommonParameters.Octave, (keys.Number("octave"u8) ?? MiddleOctave) - MiddleOctave);
        var seconds = keys.Number("sustain"u8) ?? (keys.Number("delta"u8) ?? 1) * (keys.Number("legato"u8) ?? 1);
        SetClamped(note, CommonParameters.Dur, Math.Max(seconds, ShortestSeconds));
        SetClamped(note, CommonParameters.Amp, (keys.Number("amp"u8) ?? UsualAmp) * GainOf(keys));
        if (keys.Number("pan"u8) is { } pan)
            SetClamped(note, CommonParameters.Pan, 2 * pan - 1);
        SetClamped(note, CommonParameters.Cut, Math.Abs(keys.Number("cut"u8) ?? 0));
    }

    private void AnswerHandshake(Request request)
    {
        var reply = replies.Begin("/dirt/handshake/reply").Text("&controlBusIndices");
        for (var bus = ControlBuses.Count - TidalBuses; bus < ControlBuses.Count; bus++)
            reply.Int(bus);
        replies.Send(reply, request.Origin.Sender);
    }

    private void Play(Request request)
    {
        var keys = new DirtEvent(request.Message.Arguments);
        if (!keys.IsInPairs)
            request.Fail("expected pairs of a key and a value");
        else
            ReadPartAndInstrument(request, keys);
        ReadPlainKeys(request);
        if (request.HasFailed || !engine.HasRoomFor(1, request))
            return;

        var id = noteIds.Next();
        ReadTranslatedKeys(keys, request.Note);
        request.Note[CommonParameters.Id] = id;
        MapBuses(request, id, GainOf(keys));
        engine.Post(Command.Play(request.Note), request);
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
            var parameter = NoteParameters.Find(request.Decode(values.Next()));
            var value = values.Next();
            var isTranslated = Array.IndexOf(DirtAddresses.TranslatedParameters, parameter) >= 0;
            if (parameter is null || isTranslated || ControlBuses.NamedBy(value) >= 0)
                continue;
            var number = request.ReadControl(parameter, value, state, ForeignControls.VowelOf(request.Note, state));
            if (!double.IsNaN(number))
                request.Note[parameter] = number;
        }
    }

    private void MapBuses(Request request, long noteId, double gain)
    {
        var values = request.Message.Arguments;
        while (!values.AtEnd)
        {
            var parameter = NoteParameters.Find(request.Decode(values.Next()));
            var bus = ControlBuses.NamedBy(values.Next());
            if (bus < 0 || parameter is null || parameter.IsWhole || parameter == CommonParameters.Dur)
                continue;
            var mapping = new BusMapping(noteId, parameter, bus);
            if (parameter == CommonParameters.Amp)
                mapping = mapping with { Scale = gain };
            else if (parameter == CommonParameters.Pan)
                mapping = mapping with { Scale = 2, Offset = -1 };
            request.Note[parameter] = buses.Map(mapping);
        }
    }
}
