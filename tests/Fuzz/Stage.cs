using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Voices;
using LiveScales.Host.Control;
using LiveScales.Host.Rendering;
using LiveScales.Osc;

namespace LiveScales.Fuzz;

/// <summary>A fresh router, worker and engine, with a client that checks all that it is sent.</summary>
internal sealed class Stage : IOscTransport
{
    private const int BlockFrames = 64;

    private readonly InlineWorker worker;
    private string? fault;

    public Stage()
    {
        var synth = new Synth(Synth.LowestRate, voices: 8);
        Router = new Router(new Session(synth, new SimulatedClock(synth), scheduleChunks: 64));
        Client = new OscPeer(Router.Session.Replies.AddRoute(this), Port: 1);
        Router.Session.Replies.SetRoute(Routes.Local, this);
        worker = new InlineWorker(Router, Workshop.Context);
    }

    public Router Router { get; }

    public OscPeer Client { get; }

    public void Play(int blocks)
    {
        Span<float> samples = stackalloc float[2 * BlockFrames];
        for (var block = 0; block < blocks; block++)
        {
            worker.Pump();
            Router.Tick();
            Router.Session.Synth.Render(new AudioBlock(samples, AudioBuffer.Stereo, BlockFrames, BlockFrames));
            foreach (var sample in samples)
                Target.Require(float.IsFinite(sample), "the sound is finite");
        }
        Target.Require(fault is null, fault!);
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        if (OscMessage.Parse(packet, out _) is { } damage)
            fault ??= $"a reply is valid OSC, but {damage}";
        else if (packet.IndexOf("internal error: "u8) >= 0 || packet.IndexOf("ran out of memory"u8) >= 0)
            fault ??= $"an error is clear, unlike {Host.Reply.From(packet.ToArray())}";
        else if (packet.Length > Replies.SafeDatagramBytes)
            fault ??= $"a reply fits a safe datagram, unlike one of {packet.Length} bytes";
    }
}
