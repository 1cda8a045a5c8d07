using System.Net.Sockets;
using LiveScales.Engine;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Keys;
using LiveScales.Host.Audio;
using LiveScales.Host.Cli;
using LiveScales.Host.Control;
using LiveScales.Host.MidiOut;
using LiveScales.Host.Tunings;
using LiveScales.Host.Workers;
using LiveScales.Midi;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Serving;

/// <summary>Connects the device, the socket, the keyboards and the worker, and keeps time until it is told to stop.</summary>
internal sealed class Server : IMidiInputListener
{
    private static readonly TimeSpan LongestFade = TimeSpan.FromSeconds(1);

    private readonly Router router;
    private readonly LiveAudio audio;
    private readonly IAudioOutput output;

    /// <param name="options">What was asked for.</param>
    /// <param name="opened">Receives each part that must be closed, even if a later one fails to open.</param>
    private Server(ServerOptions options, Stack<IDisposable> opened)
    {
        T Open<T>(T part) where T : IDisposable
        {
            opened.Push(part);
            return part;
        }

        var tuning = options.Scl is null && options.Kbm is null ? null : TuningLoader.Message(options.Scl, options.Kbm, null);
        var udp = Open(Listen(options));
        output = Open(AudioOutputs.Open(options.Audio, Terminal.Say));
        if (output.SampleRate is < Synth.LowestRate or > Synth.HighestRate)
            throw new InputException($"the output runs at {output.SampleRate} Hz, and the engine at {Synth.LowestRate} to {Synth.HighestRate} Hz");

        var synth = new Synth(output.SampleRate, options.Voices);
        var device = new DeviceClock(output.SampleRate);
        router = new Router(new Session(synth, new LiveClock(device, (double)output.BlockFrames / output.SampleRate)));
        var worker = Open(new WorkerProcess(router, [$"{udp.LocalEndPoint.Port}", options.Patch ?? ""], Terminal.Warn));
        if (tuning is not null)
            router.Submit(OscMessage.From(tuning), new Origin(default, Job: JobBoard.Unasked));
        WarmUp.Run(output.SampleRate);

        var recorder = options.Record is null ? null : Open(new Recorder(options.Record, output.SampleRate, Terminal.Warn));
        audio = new LiveAudio(synth, device, recorder);
        if (options.MidiOut is { } port)
            Open(new PortSender(audio.MidiOut, () => MidiOutputs.Open(port), () => device.FrameAt(LiveClock.SystemSeconds), Terminal.Warn));
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        router.Session.Meters = new ServerMeters(output, audio, worker);
        // Opened again so that it is closed first: the callback must end before the recording does.
        Open(output).Start(audio);
        Open(MidiInputs.Start(options.Midi, this, Terminal.Say, () => AudioOutputs.MidiRouteOf(output)));
        using (router.Enter())
            udp.Start(router.Session.Replies.AddRoute(udp), router);
        worker.WaitUntilReady(TimeSpan.FromSeconds(20));

        Terminal.Say($"Audio: {output.Description}, {output.SampleRate} Hz, {output.BlockFrames} frames; up to {options.Voices} voices.");
        if (recorder is not null)
            Terminal.Say($"Recording to {recorder.Path}");
        Terminal.Say($"LiveScales is listening on {udp.LocalEndPoint} (OSC). Ctrl-C stops it.");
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
        }
        finally
        {
            while (opened.TryPop(out var part))
                part.Dispose();
        }
    }

    void IMidiInputListener.Receive(int port, ReadOnlySpan<byte> message) => router.ReceiveMidi(port, message);

    void IMidiInputListener.Closed(int port) => router.ReceiveMidi(port, [MidiStatus.Reset]);

    private static UdpTransport Listen(ServerOptions options)
    {
        try
        {
            return new UdpTransport(options.EndPoint);
        }
        catch (SocketException error)
        {
            throw new InputException(error.SocketErrorCode == SocketError.AddressAlreadyInUse
                ? $"UDP port {options.EndPoint.Port} is in use; is another server running? Choose another with --port"
                : $"cannot listen on {options.EndPoint}: {error.Message}");
        }
    }

    private void Tick()
    {
        using (router.Enter())
        {
            while (audio.HeardMidi.TryTake(out var command))
                router.Session.Midi.Observe(command, new Origin(default));
            router.Tick();
        }
        Thread.Sleep(1);
    }

    private void FadeOut()
    {
        var synth = router.Session.Synth;
        audio.MidiOut.Close();
        using (router.Enter())
        {
            // The panic drops every note that is yet to come, and the volume silences any keyboard played meanwhile.
            synth.Commands.TryPost(new Command(CommandKind.Panic) { Arrival = long.MaxValue });
            synth.Commands.TryPost(Command.Adjust(Setting.Volume, 0));
            synth.Commands.Publish();
        }
        var (deadline, fadedAt) = (DateTime.UtcNow + LongestFade, synth.Frame + synth.SampleRate / 6 + 2 * output.BlockFrames);
        while (synth.Frame < fadedAt && !output.IsLost && DateTime.UtcNow < deadline)
            Thread.Sleep(5);
    }
}
