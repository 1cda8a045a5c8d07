using LiveScales.Audio;
using LiveScales.Audio.Jack;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Voices;
using LiveScales.Host.Cli;
using LiveScales.Host.Control;
using LiveScales.Host.MidiOut;
using LiveScales.Host.Stage;
using LiveScales.Midi;
using LiveScales.Theory;

namespace LiveScales.Host.Serving;

/// <summary>
/// The output and the engine that feeds it. When the device goes away the null output stands in, so notes end on
/// time and the recording goes on; when it returns, at whatever rate, the sound does.
/// </summary>
internal sealed class AudioRig : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(0.5);

    private readonly ServerOptions options;
    private readonly AudioRequest reopening;
    private readonly ManualResetEventSlim closing = new();
    private readonly Thread watcher;
    private readonly HashSet<string> obstaclesTold = [];
    private DeviceClock device;
    private PortSender? midiOut;
    private long earlierDropouts;
    private long earlierAllocatedBytes;

    /// <summary>Opens the output, but makes no sound until <see cref="Start"/>.</summary>
    public AudioRig(ServerOptions options)
    {
        this.options = options;
        Output = Open(options.Audio, Terminal.Say);
        // Whatever `auto` chose is what is waited for.
        reopening = options.Audio with { Kind = Output is JackOutput ? AudioKind.Jack : AudioKind.System };
        device = new DeviceClock(Output.SampleRate);
        Router = new Router(new Session(new Synth(Output.SampleRate, options.Voices), ClockOf(Output)));
        Router.Session.Stage = Stage = new StageDesk(Router, () => Output);
        watcher = new Thread(Watch) { Name = "device watcher", IsBackground = true };
    }

    public Router Router { get; }

    public IAudioOutput Output { get; private set; }

    /// <summary>Null until <see cref="Start"/>. Changes, under the router's lock, when the sample rate does.</summary>
    public LiveAudio Audio { get; private set; } = null!;

    /// <summary>Hears all that is played, whichever output and engine are playing it.</summary>
    public StageDesk Stage { get; }

    /// <summary>The device has gone, and the null output is standing in.</summary>
    public bool IsWaiting { get; private set; }

    public long Dropouts => earlierDropouts + Output.Dropouts;

    public long AllocatedBytes => earlierAllocatedBytes + Output.AllocatedBytes;

    public string Description => $"{Output.Description}, {Output.SampleRate} Hz, {Output.BlockFrames} frames";

    /// <param name="beforeFirstCallback">Runs when everything else is ready.</param>
    public void Start(Action beforeFirstCallback)
    {
        if (options.Record is { } path)
            Stage.Takes.StartNow(path);
        Connect();
        if (options.MidiOut is { } port)
            midiOut = new PortSender(Audio.MidiOut, () => MidiOutputs.Open(port), CurrentFrame, Terminal.Warn);
        beforeFirstCallback();
        Output.Start(Audio);
        watcher.Start();
    }

    public void Dispose()
    {
        closing.Set();
        if (watcher.IsAlive)
            watcher.Join();
        // The callback must end before the recording does.
        Output.Dispose();
        midiOut?.Dispose();
        Stage.Dispose();
        closing.Dispose();
    }

    private static IAudioOutput Open(AudioRequest request, Action<string> say)
    {
        var output = AudioOutputs.Open(request, say);
        if (output.SampleRate is >= Synth.LowestRate and <= Synth.HighestRate)
            return output;
        output.Dispose();
        throw new InputException(
            $"the output runs at {output.SampleRate} Hz, "
            + $"and the engine at {Synth.LowestRate} to {Synth.HighestRate} Hz");
    }

    private long CurrentFrame() => device.FrameAt(LiveClock.SystemSeconds);

    private LiveClock ClockOf(IAudioOutput output) => new(device, (double)output.BlockFrames / output.SampleRate);

    /// <summary>Makes what lies between the engine and the output.</summary>
    private void Connect()
    {
        Audio = new LiveAudio(Router.Session.Synth, device, Stage);
        midiOut?.Follow(Audio.MidiOut);
    }

    private void Watch()
    {
        while (!closing.Wait(IsWaiting ? RetryInterval : RetryInterval / 10))
        {
            if (Output.IsLost)
            {
                Terminal.Warn(
                    $"The sound output has gone ({Output.Description}). Everything is kept, "
                    + $"and the sound resumes when it returns.");
                var standIn = new AudioRequest(
                    AudioKind.Null, SampleRate: Output.SampleRate, Channels: Output.Channels);
                Swap(Open(standIn, _ => { }));
                IsWaiting = true;
                obstaclesTold.Clear();
            }
            else if (IsWaiting && TryToResume())
            {
                IsWaiting = false;
                Terminal.Say($"The sound output is back: {Description}.");
            }
        }
    }

    private bool TryToResume()
    {
        try
        {
            Swap(Open(reopening, _ => { }));
            return true;
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            if (obstaclesTold.Add(error.Message))
                Terminal.Warn($"Still waiting for the sound output: {error.Message}");
            return false;
        }
    }

    private void Swap(IAudioOutput next)
    {
        var earlier = Output;
        earlier.Dispose();
        var synth = next.SampleRate == Router.Session.Synth.SampleRate
            ? null
            : new Synth(next.SampleRate, options.Voices);
        using (Router.Enter())
        {
            earlierDropouts = Dropouts;
            earlierAllocatedBytes = AllocatedBytes;
            Output = next;
            if (synth is not null)
            {
                device = new DeviceClock(next.SampleRate);
                Router.Session.Adopt(synth);
                Stage.Takes.ChangeRate(next.SampleRate);
                Connect();
            }
            Router.Session.Clock = ClockOf(next);
            // Its keyboards went with it, and cannot release their keys.
            Router.ReceiveMidi(MidiCommands.OutputPort, [MidiStatus.Reset]);
        }
        next.Start(Audio);
    }
}
