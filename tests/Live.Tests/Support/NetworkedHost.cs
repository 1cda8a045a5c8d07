using System.Net;
using LiveScales.Live.Access;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;

namespace LiveScales.Live.Tests;

/// <summary>A simulated host whose packets seem to come from any address. Nothing goes over a network.</summary>
internal sealed class NetworkedHost : IOscListener
{
    public const string Guest = "192.0.2.7:5000";
    public const string Local = "127.0.0.1:5000";

    private readonly List<Reply> replies = [];
    private readonly int route;

    public NetworkedHost(params string[] trusted)
    {
        Trust = new TrustedNetworks(trusted.Select(network => TrustedNetworks.Parse(network)!.Value));
        Host = new SimulatedHost(trust: Trust);
        route = Instrument.Replies.AddRoute(this);
    }

    public SimulatedHost Host { get; }

    public TrustedNetworks Trust { get; }

    public LiveInstrument Instrument => Host.Instrument;

    public bool KeepsReplies { get; set; } = true;

    /// <summary>This lets the worker do its jobs, in a test that has one.</summary>
    public Action? PumpWorker { get; set; }

    public IPEndPoint LocalEndPoint { get; } = new(IPAddress.Any, 0);

    public OscPeer Peer(string endPoint) => OscPeer.From(route, IPEndPoint.Parse(endPoint).Serialize());

    /// <summary>Sends a line as a cue file has it, and gives what comes back.</summary>
    public List<Reply> Send(string sender, string line, int times = 1) => Send(sender, OscLine.Encode(line), times);

    public List<Reply> Send(string sender, byte[] packet, int times = 1)
    {
        replies.Clear();
        for (var time = 0; time < times; time++)
        {
            Instrument.Receive(packet, Peer(sender));
            PumpWorker?.Invoke();
        }
        return Play(0);
    }

    /// <summary>Lets time pass, and gives what has come back since the last message.</summary>
    public List<Reply> Play(double seconds)
    {
        Host.Play(seconds);
        Instrument.Tick();
        PumpWorker?.Invoke();
        return [.. replies];
    }

    public void Dispose()
    {
    }

    void IOscListener.Start(int route, IOscReceiver receiver) => throw new NotSupportedException();

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        if (KeepsReplies)
            replies.Add(Reply.From(packet));
    }
}
