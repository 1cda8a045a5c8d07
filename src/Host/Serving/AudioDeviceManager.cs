using LiveScales.Audio;
using LiveScales.Audio.Jack;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Keys;
using LiveScales.Host.Callback;
using LiveScales.Live;
using LiveScales.Live.Access;
using LiveScales.Live.Callback;
using LiveScales.Live.MidiPorts;
using LiveScales.Midi;
using LiveScales.Midi.Ports;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Theory;

namespace LiveScales.Host.Serving;

/// <summary>
/// Keeps the output and the engine that feeds it. When the device goes away the null output stands in, so notes end on
/// time and the recording goes on; when it returns, at whatever rate, the sound does.
/// </summary>
internal sealed class AudioDeviceManager : IDisposable
{
    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(0.05);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(0.5);

    private readonly ServerOptions options;
    private readonly ILog log;
    private readonly AudioRequest wantedOutput;
    private readonly ManualResetEventSlim closing = new();
    private readonly Thread watcher;
    private readonly HashSet<string> reportedErrors = [];
    private DeviceClock deviceClock;
    private MidiPortSender? midiOut;
    private long earlierDropouts;
    private long earlierAllocatedBytes;

    /// <summary>Opens the output, but makes no sound until <see cref="Start"/>.</summary>
    public AudioDeviceManager(ServerOptions options, ILog log)
    {
        this.options = options;
        this.log = log;
        Output = Open(options.Audio, log.Say);
        // Whatever `auto` chose is what is waited for.
        wantedOutput = options.Audio with { Kind = Output is JackOutput ? AudioKind.Jack : AudioKind.System };
        deviceClock = new DeviceClock(Output.SampleRate);
        Instrument = new LiveInstrument(NewSynth(Output), ClockOf(Output), new TrustedNetworks(options.Trusted));
        Recording = new RecordingControl(Instrument, Tap, Output.Channels, log);
        Instrument.Recording = Recording;
        Callback = new AudioCallback(Instrument.Synth, deviceClock, Tap);
        watcher = new Thread(Watch) { Name = "device watcher", IsBackground = true };
    }

    public LiveInstrument Instrument { get; }

    public IAudioOutput Output { get; private set; }

    /// <summary>The callback, which is replaced under the instrument's lock when the sample rate changes.</summary>
    public AudioCallback Callback { get; private set; }

    public OutputTap Tap { get; } = new();

    public RecordingControl Recording { get; }

    /// <summary>Whether the device has gone, and the null output is standing in.</summary>
    public bool IsWaiting { get; private set; }

    public long Dropouts => earlierDropouts + Output.Dropouts;

    public long AllocatedBytes => earlierAllocatedBytes + Output.AllocatedBytes;

    public string Description => $"{Output.Description}, {Output.SampleRate} Hz, {Output.BlockFrames} frames";

    /// <summary>Opens the recording and the MIDI port that were asked for, and starts the sound.</summary>
    /// <param name="beforeFirstCallback">Runs when everything else is ready.</param>
    public void Start(Action beforeFirstCallback)
    {
        if (options.Record is { } path)
            Recording.StartNow(path);
        if (options.MidiOut is { } port)
            midiOut = new MidiPortSender(Callback.MidiOut, () => MidiOutputs.Open(port), CurrentFrame, log.Warn);
        beforeFirstCallback();
        Output.Start(Callback);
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
        Recording.Dispose();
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

    private Synth NewSynth(IAudioOutput output) => new(output.SampleRate, options.Voices, channels: output.Channels);

    private long CurrentFrame() => deviceClock.FrameAt(SystemClock.Seconds);

    private RealTimeClock ClockOf(IAudioOutput output) =>
        new(deviceClock, (double)output.BlockFrames / output.SampleRate);

    private void Watch()
    {
        while (!closing.Wait(IsWaiting ? RetryInterval : CheckInterval))
        {
            if (Output.IsLost)
                UseNullOutput();
            else if (IsWaiting)
                TryToResume();
        }
    }

    private void UseNullOutput()
    {
        log.Warn(
            $"The sound output has gone ({Output.Description}). Everything is kept, "
            + "and the sound resumes when it returns.");
        var request = new AudioRequest(AudioKind.Null, SampleRate: Output.SampleRate, Channels: Output.Channels);
        SwitchTo(Open(request, _ => { }));
        IsWaiting = true;
        reportedErrors.Clear();
    }

    private void TryToResume()
    {
        try
        {
            SwitchTo(Open(wantedOutput, _ => { }));
            IsWaiting = false;
            log.Say($"The sound output is back: {Description}.");
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            if (reportedErrors.Add(error.Message))
                log.Warn($"Still waiting for the sound output: {error.Message}");
        }
    }

    private void SwitchTo(IAudioOutput next)
    {
        Output.Dispose();
        var synth = next.SampleRate == Instrument.Synth.SampleRate ? null : NewSynth(next);
        lock (Instrument.Gate)
        {
            earlierDropouts = Dropouts;
            earlierAllocatedBytes = AllocatedBytes;
            Output = next;
            if (synth is not null)
                MoveTo(synth);
            Instrument.Clock.Source = ClockOf(next);
            // The old output's keyboards went with it, and cannot release their keys.
            Instrument.ReceiveMidi(MidiTranslator.OutputPort, [MidiStatus.Reset]);
        }
        next.Start(Callback);
    }

    /// <summary>MIDI out is connected to the new engine first, so that it gets the state's mode.</summary>
    private void MoveTo(Synth synth)
    {
        deviceClock = new DeviceClock(synth.SampleRate);
        Callback = new AudioCallback(synth, deviceClock, Tap);
        midiOut?.MoveTo(Callback.MidiOut);
        Instrument.MoveTo(synth);
        Recording.ChangeRate(synth.SampleRate);
    }
}
