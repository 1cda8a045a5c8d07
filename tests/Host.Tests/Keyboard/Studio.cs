using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Host.Rendering;
using LiveScales.Live;
using LiveScales.Live.MidiOut;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;

namespace LiveScales.Host.Tests.Keyboard;

/// <summary>A router and an engine on a simulated clock, with another instrument on MIDI out.</summary>
internal sealed class Studio : IOscTransport
{
    public const int Rate = 48000;
    public const int Block = 240;

    private readonly AudioBuffer output = new(AudioBuffer.Stereo, Block);

    public Studio(int voices = 256)
    {
        Synth = new Synth(Rate, voices);
        Outlet = new MidiOutlet(Synth);
        Instrument = new LiveInstrument(Synth, new SimulatedClock(Synth), scheduleChunks: 256);
        Instrument.Replies.SetRoute(Routes.Local, this);
    }

    public Synth Synth { get; }

    public LiveInstrument Instrument { get; }

    public MidiOutlet Outlet { get; }

    public OtherInstrument Other { get; } = new();

    /// <summary>The bytes that the port takes in a block; null for no port.</summary>
    public int? PortBytes { get; set; } = int.MaxValue;

    public List<string> Errors { get; } = [];

    /// <summary>Sends messages as in a cue file, without their times and with semicolons between them.</summary>
    public OtherInstrument Play(string messages, int blocks = 1)
    {
        var cues = Typed.Cues("0 " + messages.Replace(";", "\n0 ", StringComparison.Ordinal));
        while (cues.NextSeconds == 0)
            cues.PlayNext(Instrument);
        Run(blocks);
        Assert.Empty(Errors);
        return Other;
    }

    public void Run(int blocks)
    {
        for (; blocks > 0; blocks--)
        {
            Other.BlockStart = Synth.Frame;
            Other.Room = PortBytes ?? 0;
            Instrument.Tick();
            Synth.Render(output.Block);
            Outlet.EndBlock(PortBytes is null ? null : Other, Other.BlockStart, Block);
        }
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer) => Errors.Add(Reply.From(packet).ToString());
}
