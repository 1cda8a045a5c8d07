using LiveScales.Audio;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Settings;
using LiveScales.Host.Access;
using LiveScales.Host.Cli;
using LiveScales.Host.Clients;
using LiveScales.Host.Control;
using LiveScales.Host.Control.Addresses;
using LiveScales.Host.Stage;
using LiveScales.Host.State;
using LiveScales.Host.Tunings;
using LiveScales.Host.Workers;
using LiveScales.Midi;
using LiveScales.Osc;

namespace LiveScales.Host.Serving;

/// <summary>
/// Connects the device, the socket, the keyboards and the worker, and keeps time until it is told to stop.
/// </summary>
internal sealed class Server : IMidiInputListener
{
    private static readonly TimeSpan LongestFade = TimeSpan.FromSeconds(1);

    private readonly Router router;
    private readonly AudioRig rig;
    private readonly WorkerProcess worker;

    /// <param name="options">What was asked for.</param>
    /// <param name="opened">Receives each part that must be closed, even if a later one fails to open.</param>
    private Server(ServerOptions options, Stack<IDisposable> opened)
    {
        T Open<T>(T part) where T : IDisposable
        {
            opened.Push(part);
            return part;
        }

        var warmUp = WarmUp.Start();
        var openingMessages = OpeningMessages(options);
        var listeners = Open(new Listeners(options.EndPoint, Terminal.Warn));
        rig = Open(new AudioRig(options));
        router = rig.Router;
        router.Session.Trust = new Trust(options.Trusted);
        var pageNews = WebAddress.Settle(options.EndPoint.Address, options.WebPort, options.Resumes);
        worker = Open(new WorkerProcess(
            router, [$"{listeners.LocalEndPoint.Port}", options.Patch ?? "", options.StatePath ?? ""], Terminal.Warn));
        router.Tick();
        using (router.Enter())
        {
            openingMessages.ForEach(message => BufferAddresses.Expect(OscMessage.From(message), router.Session));
            foreach (var message in openingMessages)
                router.Submit(OscMessage.From(message), new Origin(default, Job: JobBoard.Unasked));
        }
        warmUp.Wait();

        rig.Start(() =>
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            router.Session.Meters = new ServerMeters(rig, worker);
        });
        rig.Stage.Keyboards =
            Open(MidiInputs.Start(options.Midi, this, Terminal.Say, () => AudioOutputs.MidiRouteOf(rig.Output)));
        using (router.Enter())
        {
            if (options.Monitors)
                router.Session.Clients.Monitor.Start();
            if (options.Leader is { } leader)
                router.Session.Clients.Follower = Open(new Follower(router, leader));
        }
        listeners.Start(router);
        worker.WaitUntilReady(TimeSpan.FromSeconds(20));

        Terminal.Say($"Audio: {rig.Description}; up to {options.Voices} voices.");
        if (pageNews is not null)
            Terminal.Say(pageNews);
        Terminal.Say($"LiveScales is listening on {listeners.LocalEndPoint} (OSC). Ctrl-C stops it.");
    }

    public static void Run(ServerOptions options, CancellationToken stop)
    {
        var opened = new Stack<IDisposable>();
        try
        {
            var server = new Server(options, opened);
            while (!stop.IsCancellationRequested)
                server.Tick();
            server.FadeOut();
            server.worker.Finish();
        }
        finally
        {
            while (opened.TryPop(out var part))
                part.Dispose();
        }
    }

    void IMidiInputListener.Receive(int port, ReadOnlySpan<byte> message) => router.ReceiveMidi(port, message);

    void IMidiInputListener.Closed(int port) => router.ReceiveMidi(port, [MidiStatus.Reset]);

    /// <summary>
    /// Reads the files that the server starts from, so that a fault in one stops it before it makes a sound.
    /// </summary>
    private static List<byte[]> OpeningMessages(ServerOptions options)
    {
        var messages = new List<byte[]>();
        if (options is { Resumes: true, StatePath: { } path } && new FileInfo(path) is { Exists: true, Length: > 0 })
            messages.AddRange(StateFile.Read(path));
        if (options.Resumes)
            Terminal.Say(messages.Count > 0 ? $"Resuming from {options.StatePath}"
                : "There is no earlier state to resume, so this is a fresh start.");
        if ((options.Scl ?? options.Kbm) is not null)
            messages.Add(TuningLoader.Message(options.Scl, options.Kbm, live: null));
        return messages;
    }

    private void Tick()
    {
        using (router.Enter())
        {
            while (rig.Audio.HeardMidi.TryTake(out var command))
                router.Session.Midi.Observe(command, new Origin(default));
            router.Tick();
        }
        Thread.Sleep(1);
    }

    private void FadeOut()
    {
        var synth = router.Session.Synth;
        rig.Audio.MidiOut.Close();
        using (router.Enter())
        {
            // The panic drops every note that is yet to come, and the volume silences any keyboard played meanwhile.
            synth.Commands.TryPost(Command.Panic().At(0, long.MaxValue));
            synth.Commands.TryPost(Command.ChangeSettings(new EngineSettings { Volume = 0 }, SettingGroups.Volume));
            synth.Commands.Publish();
        }
        var deadline = DateTime.UtcNow + LongestFade;
        var fadedAt = synth.Frame + synth.SampleRate / 6 + 2 * rig.Output.BlockFrames;
        while (synth.Frame < fadedAt && !rig.Output.IsLost && DateTime.UtcNow < deadline)
            Thread.Sleep(5);
    }
}
