using LiveScales.Osc;

namespace LiveScales.Protocol.Pipe;

/// <summary>How many packets an OSC client has sent, and how long ago it sent the last.</summary>
internal readonly record struct SenderActivity(OscPeer Peer, long Packets, long SilentSeconds);
