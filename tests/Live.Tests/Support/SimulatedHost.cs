using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Live.Access;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Tests;

/// <summary>The host on a simulated clock, with no worker. Its clients are told apart by their ports.</summary>
internal sealed class SimulatedHost : IOscTransport
{
    public const int Rate = 48000;

    private readonly List<(int Port, Reply Reply)> replies = [];
    private readonly AudioBuffer output = new(AudioBuffer.Stereo, 120);
    private readonly int route;

    public SimulatedHost(int voices = 64, TrustedNetworks? trust = null)
    {
        var synth = new Synth(Rate, voices);
        Instrument = new LiveInstrument(synth, new SimulatedClock(synth), trust, scheduleChunks: 1024);
        route = Instrument.Replies.AddRoute(this);
    }

    /// <summary>Each packet that any client is sent.</summary>
    public event Action<byte[]>? Sent;

    public LiveInstrument Instrument { get; }

    public int Voices => Instrument.Synth.Voices;

    /// <summary>Keeping replies allocates, so a test of garbage turns it off.</summary>
    public bool KeepsReplies { get; set; } = true;

    public void Send(string address, params object?[] arguments) => Send(OscData.Message(address, arguments));

    public void Send(byte[] packet, int port = 1) => Instrument.Receive(packet, new OscPeer(route, Port: port));

    public void SendIn(double seconds, params byte[][] messages) =>
        Send(OscPacket.Bundle(default(OscTime).Plus(Instrument.Clock.Now + seconds), messages));

    /// <summary>What a client has been sent since it last looked, as it would be typed.</summary>
    public List<string> ReplyLines(int port = 1) => Replies(port).ConvertAll(reply => reply.ToString());

    public List<Reply> Replies(int port = 1)
    {
        var own = replies.Where(sent => sent.Port == port).Select(sent => sent.Reply).ToList();
        replies.RemoveAll(sent => sent.Port == port);
        return own;
    }

    public Sound Play(double seconds)
    {
        var allLeft = new List<float>();
        var allRight = new List<float>();
        while (allLeft.Count < Math.Round(seconds * Rate))
        {
            PlayBlock();
            allLeft.AddRange(output.Block[0]);
            allRight.AddRange(output.Block[1]);
        }
        return new Sound([.. allLeft], [.. allRight], Rate);
    }

    public void PlayBlock()
    {
        Instrument.Tick();
        Instrument.Synth.Render(output.Block);
        Instrument.Tick();
    }

    /// <summary>Takes the commands that wait for the engine, which then never gets them.</summary>
    public List<Command> TakeCommands()
    {
        var commands = new List<Command>();
        while (Instrument.Synth.Commands.TryTake(out var command))
            commands.Add(command);
        return commands;
    }

    /// <summary>The bytes allocated by a pass through these packets, other than the first.</summary>
    public long GarbageOf(params byte[][] packets) => GarbageOf(() =>
    {
        foreach (var packet in packets)
        {
            Send(packet);
            for (var block = 0; block < 20; block++)
                PlayBlock();
        }
    });

    /// <summary>The bytes allocated by a pass, other than the first.</summary>
    public long GarbageOf(Action pass)
    {
        KeepsReplies = false;
        pass();
        // A collection that another test starts can add this thread's unused allocation buffer to the count.
        return Math.Min(Allocation.Of(pass), Allocation.Of(pass));
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        Assert.True(packet.Length <= MessageLimits.SafeDatagramBytes);
        Sent?.Invoke(packet.ToArray());
        if (KeepsReplies)
            replies.Add((peer.Port, Reply.From(packet)));
    }
}
