using System.Text;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Host.Rendering;
using LiveScales.Live;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Fuzz;

/// <summary>A fresh host, worker and engine, with a client that checks all that it is sent.</summary>
internal sealed class CheckedInstrument : IOscTransport
{
    private const int BlockFrames = 64;

    private readonly InlineWorker worker;
    private string? fault;

    public CheckedInstrument()
    {
        var synth = new Synth(Synth.LowestRate, voices: 8);
        Instrument = new LiveInstrument(synth, new SimulatedClock(synth), scheduleChunks: 64);
        Client = new OscPeer(Instrument.Replies.AddRoute(this), Port: 1);
        Instrument.Replies.SetRoute(Routes.Local, this);
        worker = new InlineWorker(Instrument, ScratchFiles.Context, new RecordedLog());
    }

    public LiveInstrument Instrument { get; }

    public OscPeer Client { get; }

    /// <summary>These are the errors that the instrument has sent, the oldest first.</summary>
    public List<Reply> Errors { get; } = [];

    /// <summary>Gives the text of a state file, as the worker would write it now.</summary>
    public byte[] SaveState()
    {
        Instrument.ShareState();
        worker.Pump();
        var state = worker.Runtime.Mirror.Current;
        return Encoding.UTF8.GetBytes(SavedState.Of(state).ToText(new SongTexts().Of(state.Songs)));
    }

    /// <summary>Lets the worker finish, and plays some blocks.</summary>
    public void Play(int blocks)
    {
        Span<float> samples = stackalloc float[2 * BlockFrames];
        for (var block = 0; block < blocks; block++)
        {
            worker.Pump();
            Instrument.Tick();
            Instrument.Synth.Render(new AudioBlock(samples, AudioBuffer.Stereo, BlockFrames, BlockFrames));
            foreach (var sample in samples)
                Target.Require(Math.Abs(sample) <= 1, "the sound is finite, and within full scale");
        }
        Instrument.Tick();
        worker.Pump();
        Target.Require(fault is null, fault!);
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        if (OscMessage.Parse(packet, out _) is { } damage)
            fault ??= $"a reply is valid OSC, but {damage}";
        else if (packet.IndexOf("internal error: "u8) >= 0 || packet.IndexOf("ran out of memory"u8) >= 0)
            fault ??= $"an error is clear, unlike {Reply.From(packet.ToArray())}";
        else if (packet.Length > MessageLimits.SafeDatagramBytes)
            fault ??= $"a reply fits a safe datagram, unlike one of {packet.Length} bytes";
        else if (packet.StartsWith("/error\0"u8))
            Errors.Add(Reply.From(packet.ToArray()));
    }
}
