using LiveScales.Audio;
using LiveScales.Audio.Jack;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Keys;
using LiveScales.Host.Callback;
using LiveScales.Live;
using LiveScales.Live.Access;
using LiveScales.Live.Callback;
using LiveScales.Live.MidiPorts;
using LiveScales.Midi.Ports;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Theory;

namespace LiveScales.Host.Serving;

/// <summary>
/// Keeps the output and the engine that feeds it. When the device goes away or stops calling, the null output stands
/// in, so notes end on time and the recording goes on; when it returns, at whatever rate, the sound does. Once started,
/// a device is opened and closed only by the watcher's thread, which holds no lock meanwhile and so may wait for ever.
/// </summary>
internal sealed class AudioDeviceManager : IDisposable
{
    private static readonly TimeSpan LongestClosing = TimeSpan.FromSeconds(2);

    private readonly ServerOptions options;
    private readonly ILog log;
    private readonly OutputWatch watch;
    private readonly CancellationTokenSource closing = new();
    private readonly Thread watcher;
    private readonly List<MidiPortSender> midiSenders = [];

    /// <summary>This is held while the engine changes outputs, so that it cannot once the server stops.</summary>
    private readonly Lock switching = new();

    private DeviceClock deviceClock;
    private long earlierDropouts;
    private long earlierAllocatedBytes;
    private double earlierLostSeconds;
    private double? lostSinceSeconds;

    /// <summary>Opens the output, but makes no sound until <see cref="Start"/>.</summary>
    public AudioDeviceManager(ServerOptions options, ILog log)
    {
        this.options = options;
        this.log = log;
        Output = Open(options.Audio, log.Say);
        // Whatever `auto` chose is what is waited for.
        var wanted = options.Audio with { Kind = Output is JackOutput ? AudioKind.Jack : AudioKind.System };
        watch = new OutputWatch(() => Open(wanted, log.Say), log, closing.Token);
        deviceClock = new DeviceClock(Output.SampleRate);
        Instrument = new LiveInstrument(NewSynth(Output), ClockOf(Output), new TrustedNetworks(options.Trusted));
        Recording = new RecordingControl(Instrument, Tap, Output.Channels, log);
        Instrument.Recording = Recording;
        Instrument.State.Parts.MidiOutPorts = MidiOutPorts;
        Callback = new AudioCallback(Instrument.Synth, deviceClock, Tap, MidiOutPorts);
        watcher = new Thread(Watch) { Name = "device watcher", IsBackground = true };
    }

    public LiveInstrument Instrument { get; }

    public IAudioOutput Output { get; private set; }

    /// <summary>The callback, which is replaced under the instrument's lock when the sample rate changes.</summary>
    public AudioCallback Callback { get; private set; }

    public OutputTap Tap { get; } = new();

    public RecordingControl Recording { get; }

    /// <summary>Whether the device has gone or stalled, and the null output is standing in.</summary>
    public bool IsWaiting => lostSinceSeconds is not null;

    /// <summary>The device has been lost for this long in all. Read it under the instrument's lock.</summary>
    public double LostSeconds => earlierLostSeconds + (SystemClock.Seconds - lostSinceSeconds ?? 0);

    public long Dropouts => earlierDropouts + Output.Dropouts;

    public long AllocatedBytes => earlierAllocatedBytes + Output.AllocatedBytes;

    public string Description => $"{Output.Description}, {Output.SampleRate} Hz, {Output.BlockFrames} frames"
        + (Output.Channels > AudioBuffer.Stereo ? $", {Output.Channels} channels" : "");

    /// <summary>With no port named, there is the audio output's own.</summary>
    private int MidiOutPorts => Math.Max(options.MidiOut.Count, 1);

    /// <summary>Opens the recording and the MIDI ports that were asked for, and starts the sound.</summary>
    /// <param name="beforeFirstCallback">Runs when everything else is ready.</param>
    public void Start(Action beforeFirstCallback)
    {
        if (options.Record is { } path)
            Recording.StartNow(path, options.Stems);
        foreach (var (port, outlet) in options.MidiOut.Zip(Callback.MidiOut.Outlets))
            midiSenders.Add(new MidiPortSender(outlet, () => MidiOutputs.Open(port), CurrentFrame, log.Warn));
        beforeFirstCallback();
        Output.Start(Callback);
        watcher.Start();
    }

    public void Dispose()
    {
        // The callback must end before the recording does.
        lock (switching)
        {
            closing.Cancel();
            Output.Detach();
        }
        midiSenders.ForEach(sender => sender.Dispose());
        Recording.Dispose();

        // After a start that failed there is no watcher yet to close the device.
        if (watcher.ThreadState.HasFlag(ThreadState.Unstarted))
            watcher.Start();
        if (watcher.Join(LongestClosing))
            closing.Dispose();
        else
            log.Warn("The sound output does not answer, so the server ends without closing it.");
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
        while (watch.WaitForLoss(Output) is { } lastCallSeconds)
            Recover(lastCallSeconds);
        Output.Dispose();
    }

    /// <summary>Plays on the null output until the device is back, or the server stops.</summary>
    private void Recover(double lastCallSeconds)
    {
        var lost = Output;
        var standIn = new NullOutput(new(AudioKind.Null, SampleRate: lost.SampleRate, Channels: lost.Channels));
        standIn.Start();
        if (!TrySwitchTo(standIn, lastCallSeconds))
            return;
        log.Warn(
            $"The sound output has {(lost.IsLost ? "gone" : "stopped")} ({lost.Description}). Everything is kept, "
            + "and the sound resumes when it returns.");

        if (watch.WaitForReturn(lost) is not { } device || !TrySwitchTo(device, lostSince: null))
            return;
        standIn.Dispose();
        log.Say($"The sound output is back: {Description}.");
    }

    /// <summary>Moves the engine to an output that has been started, or closes that if the server stops.</summary>
    /// <param name="next">It plays from its next callback.</param>
    /// <param name="lostSince">For the stand-in, this is the time of the device's last callback.</param>
    private bool TrySwitchTo(IAudioOutput next, double? lostSince)
    {
        lock (switching)
        {
            if (!closing.IsCancellationRequested)
            {
                SwitchTo(next, lostSince);
                return true;
            }
        }
        next.Dispose();
        return false;
    }

    private void SwitchTo(IAudioOutput next, double? lostSince)
    {
        var synth = next.SampleRate == Instrument.Synth.SampleRate ? null : NewSynth(next);
        Output.Detach();
        lock (Instrument.Gate)
        {
            // A device that has woken brings its old counts with it, which are in the totals already.
            earlierDropouts = Dropouts - next.Dropouts;
            earlierAllocatedBytes = AllocatedBytes - next.AllocatedBytes;
            earlierLostSeconds = LostSeconds;
            lostSinceSeconds = lostSince;
            Output = next;
            if (synth is not null)
                MoveTo(synth);
            Instrument.Clock.Source = ClockOf(next);
            // The old output's keyboards went with it, and cannot release their keys.
            Instrument.ReceiveMidi(MidiTranslator.OutputPort, [MidiStatus.Disconnected]);
        }
        next.Attach(Callback);
    }

    /// <summary>MIDI out is connected to the new engine first, so that it gets the state's mode.</summary>
    private void MoveTo(Synth synth)
    {
        deviceClock = new DeviceClock(synth.SampleRate);
        Callback = new AudioCallback(synth, deviceClock, Tap, MidiOutPorts);
        foreach (var (sender, outlet) in midiSenders.Zip(Callback.MidiOut.Outlets))
            sender.MoveTo(outlet);

        Instrument.MoveTo(synth);
        Recording.ChangeRate(synth.SampleRate);
    }
}
