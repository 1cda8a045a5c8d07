using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Live.Callback;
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
        handlers.Add(NoteAddresses.On, request => PostKey(request, MidiStatus.NoteOn, (int)Math.Ceiling(request[1])));
        handlers.Add(NoteAddresses.Off, request => PostKey(request, MidiStatus.NoteOff, velocity: 0));
        handlers.Add(NoteAddresses.Play, request => engine.Post(Command.Play(request.Note), request));
        handlers.Add(NoteAddresses.Change, Change);
        handlers.Add(NoteAddresses.Release, Release);
        handlers.Add(NoteAddresses.Panic, Panic);
    }

    private void PostKey(Request request, int status, int velocity)
    {
        var message = new MidiMessage(MidiTranslator.MessagePort, status, (int)request[0], velocity);
        var command = Command.ReceiveMidi(message, request.Note);
        engine.Post(command, request);
        if (!request.HasFailed)
            midi.Observe(command, request.Origin);
    }

    private void Change(Request request) => engine.Post(Command.SetNote((long)request[0], request.Note), request);

    private void Release(Request request) =>
        engine.Post(Command.ReleaseNote((long)request[0], request.Has(1) ? request[1] : null), request);

    private void Panic(Request request)
    {
        schedule.Clear();
        engine.TryPost(Command.Panic().At(request.Frame, engine.NextArrival()));
        tempo.Change(new ClockChange(tempo.Beat) { SendsMidi = false });
        scripts.SendPanic();
    }
}
