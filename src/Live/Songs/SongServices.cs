using LiveScales.Live.Access;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Tempo;
using LiveScales.Live.Time;
using LiveScales.Live.Workers;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Songs;

/// <summary>The parts of the host that songs are built on.</summary>
internal sealed record SongServices(
    InstrumentState State,
    EngineLink Engine,
    BufferStore Buffers,
    TempoControl Tempo,
    Dispatcher Dispatcher,
    ReplySender Replies,
    TrustedNetworks Trust,
    WorkerLink Worker,
    StateSharer Sharer,
    ClockSharer ClockSharer,
    IClock Clock);
