using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Live.MidiOut;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Tests;

/// <summary>The host on a simulated clock, with an external synthesizer on MIDI out.</summary>
internal sealed class MidiOutHost : IOscTransport
{
    public const int Rate = 48000;
    public const int Block = 240;

    private readonly AudioBuffer output = new(AudioBuffer.Stereo, Block);
    private readonly MidiOutRouter router;

    public MidiOutHost(int voices = 256)
    {
        Synth = new Synth(Rate, voices);
        router = new MidiOutRouter(Synth, ports: 2);
        Instrument = new LiveInstrument(Synth, new SimulatedClock(Synth), scheduleChunks: 256);
        Instrument.Replies.SetRoute(Routes.Local, this);
    }

    public Synth Synth { get; }

    public LiveInstrument Instrument { get; }

    public MidiOutlet Outlet => router.Outlets[0];

    public ExternalSynth External { get; } = new();

    /// <summary>This instrument is on the second port.</summary>
    public ExternalSynth Second { get; } = new();

    /// <summary>The bytes that the port takes in a block; null for no port.</summary>
    public int? PortBytes { get; set; } = int.MaxValue;

    public List<string> Errors { get; } = [];

    /// <summary>Sends messages as in a cue file, without their times and with semicolons between them.</summary>
    public ExternalSynth Play(string messages, int blocks = 1)
    {
        foreach (var line in messages.Split(';'))
            Instrument.Submit(OscMessage.From(OscLine.Encode(line)), new Origin(new OscPeer(Routes.Local, Port: 1)));
        Run(blocks);
        Assert.Empty(Errors);
        return External;
    }

    public void Run(int blocks)
    {
        for (var block = 0; block < blocks; block++)
        {
            External.BlockStart = Synth.Frame;
            Second.BlockStart = Synth.Frame;
            External.Room = PortBytes ?? 0;
            Instrument.Tick();
            Synth.Render(output.Block);
            Outlet.EndBlock(PortBytes is null ? null : External, External.BlockStart, Block);
            router.Outlets[1].EndBlock(Second, External.BlockStart, Block);
        }
    }

    /// <summary>A random performance asks for scales that its tuning only comes near, and is rightly warned.</summary>
    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        var reply = Reply.From(packet).ToString();
        if (!reply.StartsWith("/warning /scale/name", StringComparison.Ordinal))
            Errors.Add(reply);
    }
}
