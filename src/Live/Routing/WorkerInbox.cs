using LiveScales.Engine.Parts;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Loading;
using LiveScales.Live.Monitoring;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Songs;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Timing;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Routing;

/// <summary>Carries out what the worker sends, and tidies up after a worker that has gone.</summary>
internal sealed class WorkerInbox(
    Router router, Dispatcher dispatcher, ReplySender replies, JobTracker jobs, ScriptLink scripts, StateLoader loader,
    ClockSharer clock, PlayedPatchStore patch, BufferStore buffers, StatusReporter status, SongSystem songs,
    StateSharer sharer, LyricWaiter lyrics)
{
    // What the worker has read from files is unpacked into these, so that loading makes next to no garbage.
    private readonly InstrumentState loadedState = new();
    private readonly TuningSteps loadedTuning = new();
    private readonly SoundPlace soundPlace = new();

    private readonly OscWriter writer = new();

    /// <summary>Each part's slot has here a bit for each key that the pages hold in it.</summary>
    private readonly UInt128[] keysHeldByPages = new UInt128[PartSlots.Count];

    public void Receive(in PipeMessage message)
    {
        var origin = message.Origin;
        var payload = message.Payload;
        switch (message.Kind)
        {
            case PipeMessageKind.Control:
                Submit(OscMessage.From(payload), origin);
                break;
            case PipeMessageKind.Reply:
                replies.Send(payload, origin.Sender);
                break;
            case PipeMessageKind.JobDone:
                FinishJob(origin, lastReply: payload);
                break;
            case PipeMessageKind.LoadState:
                loader.Load(FieldSerializer.Read(payload, loadedState), origin);
                break;
            case PipeMessageKind.LoadTuning or PipeMessageKind.ReloadTuning:
                var isReload = message.Kind == PipeMessageKind.ReloadTuning;
                loader.Load(FieldSerializer.Read(payload, loadedTuning), origin, isReload);
                break;
            case PipeMessageKind.BeginSound:
                buffers.BeginSound(message.PayloadAs<SoundFormat>(), origin);
                break;
            case PipeMessageKind.SoundSamples:
                buffers.AddSamples(payload);
                break;
            case PipeMessageKind.FinishSound:
                buffers.FinishSound(FieldSerializer.Read(payload, soundPlace), origin);
                break;
            case PipeMessageKind.SongRead or PipeMessageKind.FinishSongSound:
            case PipeMessageKind.SongPatchSaved or PipeMessageKind.PatchReplaced or PipeMessageKind.OwnPatchLoaded:
                songs.Receive(message);
                break;
            case PipeMessageKind.FreeBuffer:
                buffers.Empty(message.PayloadAs<int>(), origin);
                break;
            case PipeMessageKind.ScriptsStarted:
                scripts.StartListening();
                clock.StartScripts(leadSeconds: message.PayloadAs<double>());
                break;
            case PipeMessageKind.PatchPlayed:
                patch.Keep(payload);
                break;
            case PipeMessageKind.ClockChange:
                clock.ApplyScriptChange(message.PayloadAs<ClockChange>());
                break;
            case PipeMessageKind.LyricAnswer:
                lyrics.ReceiveAnswer(payload);
                break;
            case PipeMessageKind.PanicDone:
                scripts.AcceptPanicAnswer();
                break;
            case PipeMessageKind.SnapshotRequest:
                // A page takes the state that comes with a snapshot for the outcome of all that it has sent.
                sharer.Share();
                status.SendSnapshot(message.PayloadAs<SnapshotRequest>());
                break;
            case PipeMessageKind.PageKeys:
                keysHeldByPages[origin.Part ?? PartSlots.Main] = message.PayloadAs<UInt128>();
                break;
        }
    }

    /// <summary>Ends the notes and answers the questions that a worker which has gone left open.</summary>
    public void ForgetWorker()
    {
        lyrics.ForgetWorker();
        scripts.ForgetWorker();
        clock.ForgetWorker();
        patch.ForgetWorker();
        songs.ForgetWorker();
        for (var slot = 0; slot < PartSlots.Count; slot++)
            ReleasePageKeys(slot);
        jobs.FailAll();
    }

    private void ReleasePageKeys(int slot)
    {
        for (var key = 0; key < Pitch.KeyCount; key++)
        {
            if ((keysHeldByPages[slot] >> key & 1) != 0)
            {
                var release = writer.Begin(NoteAddresses.Off.Address).Int(key).Finish();
                router.Submit(OscMessage.From(release), Origin.Server with { Part = slot });
            }
        }
        keysHeldByPages[slot] = 0;
    }

    private void Submit(OscMessage message, in Origin origin)
    {
        if (scripts.Admits(message, origin))
            router.Submit(message, origin);
    }

    private void FinishJob(in Origin origin, ReadOnlySpan<byte> lastReply)
    {
        if (!lastReply.IsEmpty)
            replies.Send(lastReply, origin.Sender);
        songs.FinishJob(origin.Job);
        jobs.Finish(origin.Job);
        dispatcher.DispatchWaiting();
    }
}
