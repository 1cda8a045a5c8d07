using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Threading;
using LiveScales.Script;
using LiveScales.Script.Interpreter;
using LiveScales.Script.Recovery;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Timing;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Scripting;

/// <summary>The worker's side of the scripts. All of it runs in turn on <see cref="Queue"/>.</summary>
internal sealed class ScriptHost : IScriptHost
{
    private readonly HostConnection host;
    private readonly ILog log;
    private readonly OscPeer self;
    private readonly TuningForecast forecast;
    private readonly PartForecast parts;
    private readonly PressedKeyParts pressedKeys = new();
    private readonly Lazy<MessageChecker> checker;

    /// <summary>Whoever typed last, who is also told of patterns that fail later.</summary>
    private OscPeer typist;

    private bool isEvaluating;

    public ScriptHost(HostConnection host, StateMirror mirror, ILog log, bool isInline)
    {
        this.host = host;
        this.log = log;
        self = new OscPeer(isInline ? Routes.Local : Routes.Worker, Port: Routes.ScriptPort);
        typist = self;
        forecast = new TuningForecast(mirror);
        parts = new PartForecast(mirror, () => Now);
        checker = new(() => new MessageChecker(mirror, forecast, parts));
        Queue = new SerialQueue("scripts", isInline);
    }

    /// <summary>Is raised when a typed line has run, before it is answered.</summary>
    public event Action? LineTyped;

    /// <summary>Is raised when a panic has stopped the patterns, before the host is told.</summary>
    public event Action? Panicked;

    /// <summary>Is raised with each line that a script prints.</summary>
    public event Action<string>? Printed;

    public SerialQueue Queue { get; }

    /// <summary>The options of the runtime. They are set before the first script runs.</summary>
    public ScriptOptions Options { get; set; } = new();

    /// <summary>Tells the time by which messages are stamped. It is set before the first script runs.</summary>
    public Func<double> Clock { get; set; } = () => 0;

    /// <summary>The full path of the song's patch that is playing, or null while the server's own is.</summary>
    public string? SongPatchPath { get; set; }

    /// <summary>The last good version of the server's own patch, which a song without a patch plays.</summary>
    public SongPatch? OwnPatch { get; set; }

    /// <summary>The runtime, or null until a script has run. A song's patch is given a new one.</summary>
    public ScriptRuntime? Runtime { get; private set; }

    public double Now => Clock();

    public LiveState? Live => forecast.Live;

    /// <summary>The patch that the last worker or server played, which the host sends before its clock.</summary>
    public PlayedPatch? EarlierPatch { get; set; }

    public ClockMirror HostClock { get; } = new();

    public ClockReport ClockReport => HostClock.Latest;

    public int FirstNoteId => ScriptAddresses.FirstHeldNoteId;

    public IReadOnlyCollection<string> NoteParameters { get; } = Engine.Voices.NoteParameters.Names.ToHashSet();

    /// <exception cref="InputException">The file cannot be read, or the patch fails.</exception>
    public void Load(string path)
    {
        OwnPatch = new SongPatch(path, PatchFile.Read(path));
        Load(Path.GetFileName(path), OwnPatch.Code);
    }

    /// <inheritdoc cref="ScriptRuntime.Load"/>
    public double Load(string name, string code, EffectKinds kinds = EffectKinds.All) =>
        RunCode(() => StartRuntime().Load(name, code, kinds));

    /// <inheritdoc cref="ScriptRuntime.Check"/>
    public void Check(string name, string code) => RunCode(() =>
    {
        StartRuntime().Check(name, code);
        return true;
    });

    /// <summary>Ends all that is playing, at a bar or at once, and leaves an empty runtime for another patch.</summary>
    public void HandOver(double? barBeat, string? songPatchPath)
    {
        var earlier = StartRuntime();
        SongPatchPath = songPatchPath;
        Runtime = earlier.HandOver(barBeat, OptionsOfPlayingPatch());
    }

    /// <summary>Runs an earlier worker's code again. Each step begins with the tuning as the host has it now.</summary>
    public Restoration Restore(KeptScripts kept, string? fileCode) =>
        StartRuntime().Restore(kept, fileCode, step => parts.DuringRepeat(() => forecast.During(step)));

    /// <summary>Carries out <c>/eval</c>.</summary>
    public void Evaluate(Job job)
    {
        typist = job.Origin.Sender;
        isEvaluating = true;
        try
        {
            var value = RunCode(() => StartRuntime().Eval(job.Text(0)!));
            var wantsJson = job.Arguments.Count > 1;
            OscReply.Packets("/reply/eval", null, wantsJson ? Json.Write(value) : value).ForEach(job.Reply);
        }
        finally
        {
            isEvaluating = false;
            LineTyped?.Invoke();
        }
    }

    /// <summary>Gives a message to the patch's handler for its address, which the server does not know.</summary>
    public void CallHandler(Job job)
    {
        var arguments =
            job.Arguments.ConvertAll(value => value is byte[] blob ? blob.Select(each => (int)each) : value);
        if (forecast.During(() => Runtime?.Receive(job.Address, arguments)) != true)
            throw new InputException(AddressBook.Unknown + AddressBook.Nearest(job.Address));
    }

    /// <summary>Lists the names that scripts have defined. It may be called from any thread.</summary>
    public Task<string[]> ListVariables()
    {
        var names = new TaskCompletionSource<string[]>(TaskCreationOptions.RunContinuationsAsynchronously);
        Queue.Add(() => names.SetResult(Runtime?.VariableNames ?? []));
        return names.Task;
    }

    /// <summary>Takes MIDI from the host. It may be called from any thread.</summary>
    public void ReceiveMidi(MidiForScripts midi) => Queue.Add(() =>
    {
        byte[] bytes = [(byte)midi.Message.Status, (byte)midi.Message.First, (byte)midi.Message.Second];
        var played = pressedKeys.Route(midi);
        forecast.During(() => Runtime?.ReceiveMidi(bytes, played));
    });

    /// <summary>Takes a report of the host's tempo clock. It may be called from any thread.</summary>
    public void ReceiveClock(ClockReport report)
    {
        HostClock.Update(report);
        Queue.Add(() => Runtime?.SynchronizeClock());
    }

    /// <summary>Has the host keep the bytes of a <see cref="PlayedPatch"/> for the next worker.</summary>
    public void KeepInHost(byte[] patch) => host.Send(PipeMessageKind.PatchPlayed, Origin.Server, patch);

    public void ChangeClock(ClockChange change) => host.SendValue(PipeMessageKind.ClockChange, Origin.Server, change);

    /// <summary>Stops the patterns, and tells the host when they have. It may be called from any thread.</summary>
    public void Panic() => Queue.Add(() =>
    {
        Runtime?.Panic();
        Panicked?.Invoke();
        host.Send(PipeMessageKind.PanicDone, Origin.Server);
    });

    public void CheckMessage(string address, List<object> arguments, Func<string, string> resolve) =>
        checker.Value.Check(address, arguments, resolve);

    public LiveState? LiveOf(string part) => forecast.LiveOf(part);

    public long? GenerationOf(string part) => parts.GenerationOf(part);

    public bool TakesPart(string address) =>
        AddressBook.Find(PartAddress.Prefix + PartTable.MainName + address) is not null;

    public bool ChangesState(string address) => AddressBook.Find(address) is { ChangesState: true };

    public bool IsReserved(string address) =>
        AddressBook.Find(address) is not null
        || MessageAddress.IsQuery(address)
        || MessageAddress.IsAnswer(address)
        || ScsynthAddresses.All.Contains(address);

    /// <summary>What a typed line sends is its typist's, who is then told if the host refuses it.</summary>
    public void Send(double? seconds, ReadOnlySpan<byte> message)
    {
        parts.ObserveSent(OscMessage.From(message), seconds ?? Now);
        var origin = new Origin(isEvaluating ? typist : self, seconds ?? double.NaN);
        host.SendControl(origin with { IsFromPattern = Runtime is { Scheduler.IsRunningPattern: true } }, message);
    }

    public void LiftUnlessShared(double seconds, ReadOnlySpan<byte> message) =>
        host.SendControl(new Origin(self, seconds).AsServer(), message);

    public void Print(string text)
    {
        log.Say(text);
        Printed?.Invoke(text);
    }

    public void Fail(string text) => host.SendError(typist, ScriptAddresses.Patch, new InputException(text));

    /// <summary>Runs a patch or a typed line, with a forecast of what its own messages will change.</summary>
    private T RunCode<T>(Func<T> code) => parts.During(() => forecast.During(code));

    private ScriptOptions OptionsOfPlayingPatch() =>
        SongPatchPath is null ? Options : Options with { Folder = PatchFile.FolderOf(SongPatchPath) };

    private ScriptRuntime StartRuntime()
    {
        if (Runtime is null)
        {
            host.SendValue(PipeMessageKind.ScriptsStarted, Origin.Server, Options.LeadSeconds);
            Runtime = new ScriptRuntime(this, OptionsOfPlayingPatch());
        }
        return Runtime;
    }
}
