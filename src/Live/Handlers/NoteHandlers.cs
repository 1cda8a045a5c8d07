using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Live.Dispatching;
using LiveScales.Live.MidiIn;
using LiveScales.Live.Playback;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Tempo;
using LiveScales.Live.Workers;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Handlers;

/// <summary>Carries out the addresses that play, change and end notes.</summary>
internal sealed class NoteHandlers(
    EngineLink engine, MidiInput midi, MessageSchedule schedule, ScriptLink scripts, TempoClock tempo)
{
    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(NoteAddresses.On, request => PostKey(request, Press(request)));
        handlers.Add(NoteAddresses.Off, request => PostKey(request, Lift(request)));
        handlers.Add(NoteAddresses.Play, Play);
        handlers.Add(NoteAddresses.Change, Change);
        handlers.Add(NoteAddresses.Release, Release);
        handlers.Add(NoteAddresses.Panic, Panic);
        handlers.AddPreview(NoteAddresses.On, request => engine.PostPreview(Press(request), request));
        handlers.AddPreview(NoteAddresses.Off, request => engine.PostPreview(Lift(request), request));
        handlers.AddPreview(NoteAddresses.Play, PreviewPlay);
        handlers.AddPreview(NoteAddresses.Release, PreviewRelease);
    }

    /// <summary>Gives a note the part of its address, unless its own <c>part</c> has named one.</summary>
    private static int ResolvePart(Request request)
    {
        if (!request.Note.Has(CommonParameters.Part))
            request.Note[CommonParameters.Part] = request.Part;

        return (int)request.Note[CommonParameters.Part];
    }

    private static Command Press(Request request) =>
        KeyCommand(request, MidiStatus.NoteOn, velocity: (int)Math.Ceiling(request[1]));

    private static Command Lift(Request request) => KeyCommand(request, MidiStatus.NoteOff, velocity: 0);

    private static Command KeyCommand(Request request, int status, int velocity)
    {
        // A key is lifted wherever it was pressed on that port, so one pressed with a `part` needs none to lift it.
        var lifts = !MidiStatus.StartsNote(status, velocity);
        var parts = lifts && request.Origin.Part != PartSlots.Main ? PartSet.None : PartSet.Of(ResolvePart(request));
        var message = new MidiMessage(KeyboardPorts.PortOf(request.Part), status, (int)request[0], velocity);
        return Command.ReceiveMidi(message, request.Note).In(parts);
    }

    private void PreviewPlay(Request request)
    {
        ResolvePart(request);
        engine.PostPreview(Command.Play(request.Note), request);
    }

    private void PreviewRelease(Request request) =>
        engine.PostPreview(Command.ReleaseNote((long)request[0], seconds: null), request);

    private void Play(Request request)
    {
        var slot = ResolvePart(request);
        engine.Post(Command.Play(request.Note), request);
        if (!request.HasFailed)
            scripts.NoteIds.ObservePlay(request, slot);
    }

    private void PostKey(Request request, in Command command)
    {
        engine.Post(command, request);
        if (!request.HasFailed)
            midi.Observe(command, request.Origin);
    }

    private void Change(Request request)
    {
        var parts = request.Note.Has(CommonParameters.Part) ? PartSet.Of(ResolvePart(request)) : request.NamedPart;
        engine.Post(Command.SetNote((long)request[0], request.Note).In(parts), request);
    }

    private void Release(Request request)
    {
        double? seconds = request.Has(1) ? request[1] : null;
        engine.Post(Command.ReleaseNote((long)request[0], seconds).In(request.NamedPart), request);
        scripts.NoteIds.ObserveRelease(request);
    }

    private void Panic(Request request)
    {
        if (!request.NamedPart.IsEmpty)
        {
            engine.Post(Command.SilenceParts(request.NamedPart), request);
            return;
        }

        schedule.Clear();
        engine.TryPost(Command.Panic().At(request.Frame, engine.NextArrival()));
        tempo.Change(new ClockChange(tempo.Beat) { SendsMidi = false });
        scripts.SendPanic();
    }
}
