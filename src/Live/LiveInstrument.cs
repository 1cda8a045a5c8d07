using System.Diagnostics.CodeAnalysis;
using System.Net;
using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Live.Access;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Following;
using LiveScales.Live.ForeignClients;
using LiveScales.Live.Handlers;
using LiveScales.Live.Loading;
using LiveScales.Live.MidiIn;
using LiveScales.Live.Monitoring;
using LiveScales.Live.News;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Live.Routing;
using LiveScales.Live.Scheduling;
using LiveScales.Live.Songs;
using LiveScales.Live.SuperCollider;
using LiveScales.Live.Tempo;
using LiveScales.Live.Tidal;
using LiveScales.Live.Time;
using LiveScales.Live.Undo;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;

namespace LiveScales.Live;

/// <summary>
/// The host's parts, connected to an engine: the way in for everything but the audio thread. Packets, MIDI and the
/// worker's messages arrive on any thread and take turns under one lock. The methods take that lock themselves, and
/// whoever uses a property from another thread must hold <see cref="Gate"/>.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Whoever calls Follow is given the follower to dispose.")]
internal sealed class LiveInstrument : IOscReceiver
{
    private const int UsualScheduleChunks = 32768;
    private const int LongestWaitForRoomMs = 500;

    private readonly Router router;
    private readonly LyricWaiter lyrics;
    private readonly WorkerInbox inbox;
    private readonly StateSharer sharer;
    private readonly ClockSharer clockSharer;
    private readonly MidiClockSender midiClock;
    private readonly EngineTempoSender engineTempo;
    private readonly BufferStore buffers;
    private readonly SongSystem songs;
    private readonly MidiInput midi;
    private readonly Subscriptions subscriptions;
    private readonly ServerHandlers serverHandlers;
    private Follower? follower;

    public LiveInstrument(
        Synth synth, IClock clock, TrustedNetworks? trust = null, int scheduleChunks = UsualScheduleChunks)
    {
        trust ??= new TrustedNetworks();
        Clock = new ReplaceableClock(clock);
        Schedule = new MessageSchedule(scheduleChunks);
        Engine = new EngineLink(synth, State, Clock);
        Replies = new ReplySender(new ReplyLimiter(Clock, trust));
        Replies.SetRoute(Routes.Worker, Worker.TransportFor(PipeMessageKind.ReplyForWorker));
        Replies.ErrorLog = Worker.TransportFor(PipeMessageKind.ErrorSent);

        Tempo = new TempoClock(Clock);
        midiClock = new MidiClockSender(Tempo, Engine, Clock);
        engineTempo = new EngineTempoSender(Tempo, Engine, Clock);
        clockSharer = new ClockSharer(Tempo, Worker);
        Patch = new PlayedPatchStore(Worker);

        sharer = new StateSharer(State, Worker, Clock);
        var jobs = new JobTracker(Worker, sharer, Replies, trust);
        var scripts = new ScriptLink(State.Parts, Worker, Schedule, Engine, Clock);
        var history = new UndoHistory(State);
        var gestures = new GestureTracker();
        var changes = new ChangeRecorder(State, history, gestures, Clock);
        Dispatcher = new Dispatcher(State, Engine, Replies, trust, jobs, scripts, changes);
        Status = new StatusReporter(Engine, State.Parts, Schedule, Replies, Worker);
        Monitor = new TrafficMonitor(Worker, Replies, Engine.Notes, Clock);
        buffers = new BufferStore(Engine, State, Replies);
        var tempoControl = new TempoControl(Tempo, State, Clock);
        songs = new SongSystem(new SongServices(
            State, Engine, buffers, tempoControl, Dispatcher, Replies, trust, Worker, sharer, clockSharer, Clock));
        Loader = new StateLoader(State, Engine, Dispatcher, Replies, songs, tempoControl, changes);
        lyrics = new LyricWaiter(Dispatcher, new LyricLookup(Worker, State.Parts, Engine), Replies, Clock);
        Previewer = new NotePreviewer(Dispatcher, lyrics, State.Parts, Clock);
        router = new Router(Dispatcher, Schedule, Engine, Replies, Clock, Monitor, Status, lyrics, Previewer);
        inbox = new WorkerInbox(
            router, Dispatcher, Replies, jobs, scripts, Loader, clockSharer, Patch, buffers, Status, songs, sharer,
            lyrics);

        midi = new MidiInput(Engine, State.Parts, Replies, Clock);
        midi.Received += new MidiControls(State.Parts, State.SetList, Engine, Dispatcher, trust).Receive;
        midi.CommandReceived += scripts.SendMidi;
        midi.Received += new MidiClockFollower(Tempo, Clock).Receive;
        subscriptions = new Subscriptions(State.Parts, State.SetList, Engine, Replies, Clock);
        Engine.Notes.Received += subscriptions.SendNote;
        var buses = new ControlBuses(Engine);
        var noteIds = new NoteIdSource();
        var tidalSenders = new TidalSenders();
        var problems = new RecentProblems(Clock);
        Scsynth = new ScsynthServer(new ScsynthServices(
            State, Engine, Replies, Dispatcher, Schedule, Clock, Worker, Status, buffers, buses, noteIds, tidalSenders,
            problems));
        serverHandlers = new ServerHandlers(State.Parts, Engine, Replies, Status);

        var handlers = Dispatcher.Handlers;
        handlers.ForeignCommands = Scsynth;
        new NoteHandlers(Engine, midi, Schedule, scripts, Tempo).AddTo(handlers);
        new LyricHandlers(State.Parts, Engine, Replies).AddTo(handlers);
        new MidiHandlers(Engine, midi).AddTo(handlers);
        new DirtHandlers(State, Engine, Replies, buses, noteIds, tidalSenders, problems).AddTo(handlers);
        new UndoHandlers(State, history, gestures, Engine, Replies, Clock).AddTo(handlers);
        handlers.Add(ClockAddresses.Bpm, tempoControl.SetBpm);
        subscriptions.AddTo(handlers);
        serverHandlers.AddTo(handlers);
    }

    public Lock Gate { get; } = new();

    public InstrumentState State { get; } = new();

    public WorkerLink Worker { get; } = new();

    public ReplaceableClock Clock { get; }

    public TempoClock Tempo { get; }

    public PlayedPatchStore Patch { get; }

    public EngineLink Engine { get; }

    public Synth Synth => Engine.Synth;

    public MessageSchedule Schedule { get; }

    /// <summary>When the next scheduled message, preview or change of song is due, or infinity.</summary>
    public double NextSeconds => Math.Min(Math.Min(Schedule.NextSeconds, Previewer.NextSeconds), songs.NextSeconds);

    public NotePreviewer Previewer { get; }

    public ReplySender Replies { get; }

    public Dispatcher Dispatcher { get; }

    public StateLoader Loader { get; }

    public StatusReporter Status { get; }

    public TrafficMonitor Monitor { get; }

    public ScsynthServer Scsynth { get; }

    /// <summary>The recordings of a running server. A render has none.</summary>
    public IRecordingControl? Recording { get => serverHandlers.Recording; set => serverHandlers.Recording = value; }

    /// <summary>Takes the packets of a socket from now on, and answers through it.</summary>
    public void Listen(IOscListener listener)
    {
        lock (Gate)
            listener.Start(Replies.AddRoute(listener), this);
    }

    /// <summary>Plays in the tuning and scale of another server, until the result is disposed.</summary>
    public IDisposable Follow(IPEndPoint leader)
    {
        lock (Gate)
        {
            follower = new Follower(leader, new LeaderTuning(State, Engine, Clock), Worker, Clock, Gate);
            return follower;
        }
    }

    public void Receive(ReadOnlySpan<byte> packet, in OscPeer sender)
    {
        lock (Gate)
        {
            router.Receive(packet, sender);
            Engine.Publish();
        }
    }

    /// <summary>Takes a message whose time is already on the server's clock.</summary>
    public void Submit(OscMessage message, in Origin origin)
    {
        lock (Gate)
        {
            router.Submit(message, origin);
            Engine.Publish();
        }
    }

    /// <summary>
    /// Takes one whole MIDI message from a port. Any warning about it goes to the sender. A note-on may bring settings
    /// of its own.
    /// </summary>
    public void ReceiveMidi(int port, ReadOnlySpan<byte> message, OscPeer sender = default, NoteSettings? own = null)
    {
        lock (Gate)
        {
            Monitor.CopyMidi(message);
            midi.Receive(port, message, new Origin(sender, Arrival: Engine.NextArrival()), own);
            Engine.Publish();
        }
    }

    /// <summary>
    /// Holds up a port's thread until the engine could take a tuning dump, or has had ample time to. A librarian can
    /// send a whole bank between two blocks, which is more than the queue holds.
    /// </summary>
    public void WaitForRoomForDump()
    {
        for (var waitedMs = 0; waitedMs < LongestWaitForRoomMs; waitedMs++)
        {
            lock (Gate)
            {
                if (Engine.HasRoomForDump)
                    return;
            }

            Thread.Sleep(1);
        }
    }

    /// <inheritdoc cref="MidiInput.Preview"/>
    public void PreviewMidi(int port, ReadOnlySpan<byte> message, double seconds, NoteSettings? own)
    {
        lock (Gate)
        {
            midi.Preview(port, message, seconds, own);
            Engine.Publish();
        }
    }

    /// <inheritdoc cref="MidiInput.KeepDumpsOnPort"/>
    public void KeepMidiDumpsOnPort()
    {
        lock (Gate)
            midi.KeepDumpsOnPort();
    }

    /// <summary>Names the keyboard on a port, so that the zones which ask for it are played by it.</summary>
    public void NameMidiPort(int port, string name)
    {
        lock (Gate)
        {
            State.Parts.NamePort(port, name);
            Engine.SendStateChanges(frame: 0);
            Engine.Publish();
        }
    }

    /// <summary>Takes note of MIDI that the engine already has, because it arrived on the audio thread.</summary>
    public void ObserveMidi(in Command command)
    {
        lock (Gate)
            midi.Observe(command, Origin.Local);
    }

    public void ReceiveFromWorker(in PipeMessage message)
    {
        lock (Gate)
        {
            inbox.Receive(message);
            Engine.Publish();
        }
    }

    /// <summary>Tidies up after a worker that has gone. Its successor will be told the state afresh.</summary>
    public void ForgetWorker()
    {
        lock (Gate)
        {
            sharer.ForgetWorker();
            inbox.ForgetWorker();
        }
    }

    /// <summary>Sends the worker the state at once, if it has changed.</summary>
    public void ShareState()
    {
        lock (Gate)
            sharer.Share();
    }

    /// <summary>Moves to a new engine, as a new sample rate demands. All is kept but the sounding notes.</summary>
    public void MoveTo(Synth synth)
    {
        lock (Gate)
        {
            Engine.MoveTo(synth);
            buffers.SendAll();
            Engine.Publish();
        }
    }

    /// <summary>Does all that has come due. A server calls it every millisecond or two.</summary>
    public void Tick()
    {
        lock (Gate)
        {
            Engine.Notes.Deliver();
            midi.Tick();
            buffers.DisposeRetired(Synth.Frame);
            lyrics.Tick();
            router.DispatchDue();
            Dispatcher.DispatchWaiting();
            songs.Tick();
            Previewer.Tick();
            follower?.Tick();
            subscriptions.Tick();
            Scsynth.Tick();
            midiClock.Tick();
            engineTempo.Tick();
            Engine.Publish();
            sharer.Tick();
            if (!sharer.HasShared)
                return;
            Patch.Tick();
            // A new worker starts its patch when it hears of the clock, so that comes last.
            clockSharer.Tick();
        }
    }
}
