using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Settings;
using LiveScales.Host.Access;
using LiveScales.Host.Buffers;
using LiveScales.Host.Clients;
using LiveScales.Host.Scripting;
using LiveScales.Host.Stage;
using LiveScales.Host.Tunings;
using LiveScales.Host.Workers;
using LiveScales.Osc;

namespace LiveScales.Host.Control;

/// <summary>The live state, and the parts that control addresses act on. Only the router's lock guards it.</summary>
internal sealed class Session
{
    private long arrivals;

    public Session(Synth synth, IClock clock, int scheduleChunks = 32768)
    {
        Synth = synth;
        Clock = clock;
        Schedule = new Schedule(scheduleChunks);
        Replies = new Replies(new ReplyLimiter(this));
        Dispatcher = new Dispatcher(this);
        Jobs = new JobBoard(this);
        Midi = new MidiDesk(this);
        Scripts = new ScriptLink(this);
        // Room for every voice to end at once, on top of a full queue of notes.
        synth.Listener = Notes = new NoteFeed(4 * (synth.VoiceLimit + CommandQueue.Capacity));
        Clients = new ClientDesk(this);
    }

    /// <summary>Raised after <c>/panic</c> has dropped what was scheduled.</summary>
    public event Action? Panicked;

    public Synth Synth { get; private set; }

    public IClock Clock { get; set; }

    public Dispatcher Dispatcher { get; }

    public Schedule Schedule { get; }

    public Replies Replies { get; }

    public Trust Trust { get; set; } = new();

    public JobBoard Jobs { get; }

    public MidiDesk Midi { get; }

    public ScriptLink Scripts { get; }

    public NoteFeed Notes { get; }

    public ClientDesk Clients { get; }

    public LiveTuning Tuning { get; } = new();

    public PitchMapPool Maps { get; private set; } = new();

    public SettingsJournal Settings { get; } = new();

    public BufferShelf Buffers { get; } = new();

    public NamedThings Names { get; } = new();

    /// <summary>What only a running server can count; null while rendering to a file.</summary>
    public IServerMeters? Meters { get; set; }

    /// <summary>The recorder, and what the page is shown; likewise null while rendering.</summary>
    public StageDesk? Stage { get; set; }

    public EngineSettings EngineSettings { get; set; } = new();

    public long LateBundles { get; set; }

    public long NextArrival() => ++arrivals;

    public long FrameOf(in Origin origin) => origin.IsImmediate ? 0 : Clock.FrameAt(origin.Seconds);

    /// <summary>Checks that a request's commands will all fit, before it changes anything.</summary>
    public bool HasRoomFor(int commands, Request request) =>
        Synth.Commands.HasRoomFor(commands) || request.Fail("the engine's queue is full; the message was dropped");

    /// <summary>Posts a command for a request's moment, or fails the request.</summary>
    public void Post(Command command, Request request)
    {
        if (!Synth.Commands.TryPost(command.At(request.Frame, request.Origin.Arrival)))
            HasRoomFor(1, request);
    }

    public void Adjust(Request request, SettingGroups which, in EngineSettings next)
    {
        Post(Command.ChangeSettings(next, which), request);
        if (!request.HasFailed)
            EngineSettings = next;
    }

    /// <summary>Lets the engine hear a change of <see cref="Tuning"/>, unless the request has failed.</summary>
    public void Retune(Request request)
    {
        if (!request.HasFailed)
            Maps.Post(Tuning, request.Frame, Synth.Commands);
    }

    public void Panic(Request request)
    {
        Schedule.Clear();
        Synth.Commands.TryPost(Command.Panic().At(request.Frame, NextArrival()));
        Panicked?.Invoke();
    }

    /// <summary>
    /// Moves to a new engine, as a new sample rate demands. All is kept but the notes that were sounding.
    /// </summary>
    public void Adopt(Synth synth)
    {
        synth.Listener = Notes;
        Synth = synth;
        EngineSettings = new();
        Maps = new PitchMapPool();
        Maps.Post(Tuning, 0, synth.Commands);
        Buffers.MoveTo(synth.Commands);
        var journal = OscMessage.From(Settings.WriteTo(new OscWriter().Begin("/"), this).Finish()).Arguments;
        while (journal.Next() is { Exists: true } message)
        {
            if (OscMessage.From(message.Bytes) is var setting && !setting.Address.StartsWith("/buffer/"u8))
                Dispatcher.Dispatch(setting, new Origin(default, Job: JobBoard.Unasked));
            // Nothing is rendering it yet, so its queue can be emptied from here.
            Publish();
            synth.Drain();
        }
    }

    /// <summary>Hands the engine everything posted so far.</summary>
    public void Publish()
    {
        Maps.Retry(Tuning, Synth.Commands);
        Synth.Commands.Publish();
    }
}

/// <summary>The figures in <c>server/stats</c> that come from the device and the processes.</summary>
internal interface IServerMeters
{
    /// <summary>The share of the time that the audio callback takes.</summary>
    double Load { get; }

    /// <summary>Appends JSON fields, each with a comma before it.</summary>
    void Describe(ref Phrase json);
}
