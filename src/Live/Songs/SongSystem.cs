using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Songs;

/// <summary>The parts that keep and change songs, connected to the rest of the host.</summary>
internal sealed class SongSystem
{
    private readonly InstrumentState state;
    private readonly SongSounds sounds;
    private readonly SongArrivals arrivals;
    private readonly SongScriptLink scripts;
    private readonly SongChanger changer;
    private readonly SongScheduler scheduler;

    public SongSystem(SongServices services)
    {
        var dispatcher = services.Dispatcher;
        state = services.State;
        sounds = new SongSounds(state, services.Buffers, services.Worker);
        arrivals = new SongArrivals(state, services.Buffers, sounds, services.Replies);
        scripts = new SongScriptLink(services.Worker, services.Sharer, services.ClockSharer, services.Engine);
        changer = new SongChanger(
            state, services.Engine, services.Tempo, sounds, scripts, services.Replies, services.Clock);
        scheduler = new SongScheduler(
            state.SetList, changer, scripts, services.Tempo.Clock, dispatcher, services.Clock);
        dispatcher.Handlers.Interceptor = scheduler;
        new SongHandlers(state, scheduler, arrivals, sounds, dispatcher, services.Replies, services.Trust)
            .AddTo(dispatcher.Handlers);
    }

    /// <inheritdoc cref="SongScheduler.NextSeconds"/>
    public double NextSeconds => scheduler.NextSeconds;

    /// <summary>Whether there is room for the songs that the worker has sent ahead of a state.</summary>
    public bool HasRoomForArrivals => state.Songs.HasRoomFor(arrivals.Songs);

    /// <inheritdoc cref="SongScheduler.Settle"/>
    public void Settle() => scheduler.Settle();

    /// <summary>Takes on the songs and the set list of a loaded state. One that has no songs changes neither.</summary>
    public void Load(InstrumentState loaded, in Origin origin)
    {
        foreach (var song in loaded.Songs.All)
            arrivals.AddSong(song);

        if (arrivals.Songs.IsEmpty)
            return;

        arrivals.KeepAll();
        changer.Restore(loaded.SetList, tellsScripts: origin != Origin.Server);
    }

    /// <summary>Takes a message of the worker's that concerns songs.</summary>
    public void Receive(in PipeMessage message)
    {
        switch (message.Kind)
        {
            case PipeMessageKind.SongRead:
                arrivals.AddSong(message.Payload, message.Origin);
                break;
            case PipeMessageKind.FinishSongSound:
                arrivals.AddSound(message.Payload, message.Origin);
                break;
            case PipeMessageKind.SongPatchSaved:
                state.Songs.UpdatePatch(FieldSerializer.Read(message.Payload, new SongPatch()));
                break;
            case PipeMessageKind.PatchReplaced:
                scripts.AcceptAnswer();
                break;
            case PipeMessageKind.OwnPatchLoaded when !scripts.IsReplacing:
                state.SetList.PatchPath = "";
                break;
        }
    }

    /// <inheritdoc cref="SongArrivals.FinishJob"/>
    public void FinishJob(int job) => arrivals.FinishJob(job);

    public void Tick()
    {
        scheduler.Tick();
        scripts.Tick();
        sounds.Tick();
    }

    public void ForgetWorker()
    {
        arrivals.Drop();
        scripts.ForgetWorker();
        sounds.ForgetWorker();
    }
}
