using System.Net;

namespace LiveScales.Osc;

/// <summary>A listener is a transport that has a port of its own.</summary>
internal interface IOscListener : IOscTransport, IDisposable
{
    IPEndPoint LocalEndPoint { get; }

    /// <summary>Starts receiving on a thread of its own.</summary>
    /// <param name="route">Becomes the <see cref="OscPeer.Route"/> of its senders.</param>
    /// <param name="receiver">Gets every packet from now on.</param>
    void Start(int route, IOscReceiver receiver);
}
