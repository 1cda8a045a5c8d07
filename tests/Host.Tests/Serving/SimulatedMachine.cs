using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Voices;
using LiveScales.Host.Serving;
using LiveScales.Live;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;

namespace LiveScales.Host.Tests.Serving;

/// <summary>
/// A server's own clocks on a make-believe machine, whose device has its own idea of a second and calls back late.
/// </summary>
internal sealed class SimulatedMachine : TimeProvider, IOscTransport
{
    private const int Block = 256;
    private const double WorstLateness = 0.001;

    private static readonly DateTime Start = new(2030, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly Random random = new(1);
    private readonly PriorityQueue<byte[], double> inFlight = new();
    private readonly AudioBuffer output = new(AudioBuffer.Stereo, Block);
    private readonly DeviceClock device;
    private readonly OscPeer client;
    private readonly double trueRate;
    private double slept;
    private double uncounted;

    public SimulatedMachine(int rate = 48000, double ppmFast = 0)
    {
        device = new DeviceClock(rate);
        trueRate = rate * (1 + ppmFast / 1e6);
        var clock = new RealTimeClock(device, (double)Block / rate, this);
        Instrument = new LiveInstrument(new Synth(rate, voices: 64), clock, scheduleChunks: 1024);
        client = new OscPeer(Instrument.Replies.AddRoute(this));
        Instrument.Engine.Notes.Received += note =>
        {
            if (note.Kind == NoteEventKind.Started)
                Onsets.Add(slept + note.Frame / trueRate);
        };
        Run(3);
    }

    public LiveInstrument Instrument { get; }

    /// <summary>The true time.</summary>
    public double Seconds { get; private set; }

    /// <summary>How far the wall clock is from the true time.</summary>
    public double WallStep { get; set; }

    /// <summary>The two clocks are never read at one instant: the wall clock's reading is up to this late.</summary>
    public double ReadingSeconds { get; set; }

    /// <summary>The true time at which each note began.</summary>
    public List<double> Onsets { get; } = [];

    public List<string> Errors { get; } = [];

    public override long TimestampFrequency => 1_000_000_000;

    public override long GetTimestamp() => (long)((5000 + Seconds - uncounted) * TimestampFrequency);

    public override DateTimeOffset GetUtcNow() =>
        Start.AddSeconds(Seconds + WallStep + (ReadingSeconds > 0 ? ReadingSeconds * random.NextDouble() : 0));

    /// <summary>Sends a bundle that is tagged <paramref name="due"/>, to arrive now or at a later true time.</summary>
    public void Send(double due, byte[] message, double? arrival = null) =>
        inFlight.Enqueue(OscPacket.Bundle(OscTime.From(Start).Plus(due), message), arrival ?? Seconds);

    /// <param name="seconds">How long the device stands still.</param>
    /// <param name="isCounted">Whether the steady clock runs meanwhile, which depends on the system.</param>
    public void Sleep(double seconds, bool isCounted)
    {
        Seconds += seconds;
        slept += seconds;
        if (!isCounted)
            uncounted += seconds;
    }

    public void Run(double seconds, List<float>? heard = null)
    {
        for (var end = Seconds + seconds; Seconds < end;)
        {
            var callback = slept + Instrument.Synth.Frame / trueRate + WorstLateness * Math.Pow(random.NextDouble(), 3);
            while (inFlight.TryPeek(out _, out var arrival) && arrival <= callback)
            {
                Seconds = Math.Max(Seconds, arrival);
                Instrument.Receive(inFlight.Dequeue(), client);
            }
            Seconds = Math.Max(Seconds, callback);
            Instrument.Tick();
            device.Observe(Instrument.Clock.Now, Instrument.Synth.Frame);
            Instrument.Synth.Render(output.Block);
            heard?.AddRange(output.Block[0]);
        }
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer) => Errors.Add(Reply.From(packet).ToString());
}
