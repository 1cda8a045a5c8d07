using LiveScales.Live.Dispatching;
using LiveScales.Live.ForeignClients;
using LiveScales.Live.Monitoring;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Time;
using LiveScales.Live.Workers;
using LiveScales.Protocol.State;

namespace LiveScales.Live.SuperCollider;

/// <summary>The services are the parts of the host that scsynth's commands act on.</summary>
internal sealed record ScsynthServices(
    InstrumentState State, EngineLink Engine, ReplySender Replies, Dispatcher Dispatcher, MessageSchedule Schedule,
    IClock Clock, WorkerLink Worker, StatusReporter Status, BufferStore Buffers, ControlBuses Buses,
    NoteIdSource NoteIds, TidalSenders TidalSenders, RecentProblems Problems);
