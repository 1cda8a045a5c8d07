using LiveScales.Audio;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Host.Processes;
using LiveScales.Live;
using LiveScales.Live.Routing;
using LiveScales.Midi;
using LiveScales.Midi.Ports;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Tunings;
using LiveScales.Worker.StateFiles;
using LiveScales.Worker.Tunings;

namespace LiveScales.Host.Serving;

/// <summary>Connects the device, the sockets, the keyboards and the worker, and keeps time until it stops.</summary>
internal sealed class Server(ServerOptions options, ILog log) : IMidiInputListener
{
    private static readonly TimeSpan LongestFade = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestWorkerStart = TimeSpan.FromSeconds(20);

    /// <summary>The parts that must be closed, in the opposite order, even if a later one fails to open.</summary>
    private readonly Stack<IDisposable> opened = new();

    private AudioDeviceManager audio = null!;
    private WorkerProcess worker = null!;

    private LiveInstrument Instrument => audio.Instrument;

    private ResumeFiles? ResumeFiles => ResumeFiles.Beside(options.StatePath, options.EndPoint.Port);

    /// <summary>Serves until it is told to stop, and then fades out.</summary>
    /// <param name="warmUp">The sound starts once this has compiled the audio path.</param>
    /// <param name="stop">Tells it to stop.</param>
    public void Run(Task warmUp, CancellationToken stop)
    {
        try
        {
            Start(warmUp);
            while (!stop.IsCancellationRequested)
            {
                Tick();
                Thread.Sleep(1);
            }
            FadeOut();
            worker.Finish();
        }
        finally
        {
            while (opened.TryPop(out var part))
                part.Dispose();
        }
    }

    void IMidiInputListener.Opening(int port, string name) => Instrument.NameMidiPort(port, name);

    void IMidiInputListener.Receive(int port, ReadOnlySpan<byte> message)
    {
        if (message[0] == MidiStatus.System)
            Instrument.WaitForRoomForDump();
        Instrument.ReceiveMidi(port, message);
    }

    void IMidiInputListener.Closed(int port) => Instrument.ReceiveMidi(port, [MidiStatus.Disconnected]);

    private T Open<T>(T part) where T : IDisposable
    {
        opened.Push(part);
        return part;
    }

    private void Start(Task warmUp)
    {
        // The files come first, so that a fault in one stops the server before it makes a sound.
        var state = ReadEarlierState();
        var namesTuning = (options.Scl ?? options.Kbm) is not null;
        var tuning = namesTuning ? TuningFiles.ReadAtStart(options.Scl, options.Kbm, log) : null;

        var listeners = Open(new OscListeners(options.EndPoint, log));
        var keptStatePath = LockStateFile();
        audio = Open(new AudioDeviceManager(options, log));
        var page = PageAddress.Choose(options.EndPoint.Address, options.WebPort, options.Resumes);
        var workerStart = WorkerCommandLine.StartInfo(
            new(listeners.LocalEndPoint.Port, options.Patch, keptStatePath, page.Address));
        worker = Open(new WorkerProcess(Instrument, workerStart, log));
        Load(state, tuning);
        warmUp.Wait();
        StartSoundAndKeyboards();

        lock (Instrument.Gate)
        {
            if (options.Monitors)
                Instrument.Monitor.Start();
        }
        if (options.Leader is { } leader)
            Open(Instrument.Follow(leader));
        foreach (var listener in listeners.All)
            Instrument.Listen(listener);
        worker.WaitUntilReady(LongestWorkerStart);

        log.Say($"Audio: {audio.Description}; up to {options.Voices} voices.");
        if (page.Announcement is not null)
            log.Say(page.Announcement);
        log.Say($"LiveScales is listening on {listeners.LocalEndPoint} (OSC). Ctrl-C stops it.");
    }

    /// <summary>Gives the file that this server is to keep up to date. It is null if another server keeps it.</summary>
    private string? LockStateFile()
    {
        if (options.StatePath is not { } path)
            return null;

        return Open(new StateFileLock(path, log)).IsHeldElsewhere ? null : path;
    }

    private InstrumentState? ReadEarlierState()
    {
        if (!options.Resumes)
            return null;
        InstrumentState? state = null;
        if (ResumeFiles is { } files)
            state = files.ReadState(log);
        else if (options.StatePath is { } path)
            state = StateFile.ReadIfPresent(path);
        log.Say(state is null
            ? "There is no earlier state to resume, so this is a fresh start."
            : $"Resuming from {options.StatePath}");
        if (state is not null)
        {
            Action<string> warn = doubt => log.Warn("warning: " + doubt);
            ListedTunings.FaultsIn(state, warn).ForEach(warn);
        }

        return state;
    }

    private void Load(InstrumentState? state, TuningSteps? tuning)
    {
        lock (Instrument.Gate)
        {
            if (state is not null)
            {
                Instrument.Loader.Load(state, Origin.Server);
                Instrument.Patch.Keep(ResumeFiles?.ReadPatch());
            }
            if (tuning is not null)
                Instrument.Loader.LoadStartingTuning(tuning);
            Instrument.ShareState();
            Instrument.Tick();
        }
    }

    private void StartSoundAndKeyboards()
    {
        DeviceStatus status = null!;
        audio.Start(() =>
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            status = new DeviceStatus(audio, worker);
            Instrument.Status.Devices = status;
        });
        status.Keyboards =
            Open(MidiInputs.Start(options.Midi, this, log.Say, () => AudioOutputs.MidiRouteOf(audio.Output)));
    }

    private void Tick()
    {
        lock (Instrument.Gate)
        {
            while (audio.Callback.ReceivedMidi.TryTake(out var command))
                Instrument.ObserveMidi(command);
            Instrument.Tick();
        }
    }

    private void FadeOut()
    {
        var synth = Instrument.Synth;
        audio.Callback.MidiOut.Close();
        lock (Instrument.Gate)
        {
            // The panic drops every note that is yet to come, and the volume silences any keyboard played meanwhile.
            // Neither goes through the state, which is about to be saved.
            synth.Commands.TryPost(Command.Panic().At(frame: 0, arrival: long.MaxValue));
            synth.Commands.TryPost(Command.ChangeSettings(new EngineSettings { Volume = 0 }, SettingGroups.Volume));
            synth.Commands.Publish();
        }
        var deadline = DateTime.UtcNow + LongestFade;
        var fadedAt = synth.Frame + synth.SampleRate / 6 + 2 * audio.Output.BlockFrames;
        while (synth.Frame < fadedAt && !audio.Output.IsLost && DateTime.UtcNow < deadline)
            Thread.Sleep(5);
    }
}
