using System.Net.Sockets;

namespace LiveScales.Osc;

/// <summary>
/// Serves one TCP client after another with the same buffers. Each has a thread to read and a thread to write, so
/// that nobody else ever waits for it.
/// </summary>
internal sealed class TcpConnection
{
    /// <summary>A client that falls this far behind, on top of the system's own buffers, is cut off.</summary>
    private const int BacklogBytes = 1 << 20;

    /// <summary>How long a client that has stopped sending has to take its last replies.</summary>
    private static readonly TimeSpan Farewell = TimeSpan.FromSeconds(2);

    private readonly object gate = new();
    private readonly PacketStream incoming = new();
    private byte[] waiting = Untouched(BacklogBytes);
    private byte[] leaving = Untouched(BacklogBytes);
    private int waitingLength;
    private volatile Socket? socket;
    private bool isEnding;

    public bool IsFree => socket is null;

    /// <summary>Tells this client from every other that the transport has had.</summary>
    public uint Serial { get; private set; }

    public void Serve(Socket client, OscPeer peer, IOscReceiver receiver)
    {
        lock (gate)
        {
            socket = client;
            Serial = peer.Scope;
            waitingLength = 0;
            isEnding = false;
            incoming.Reset();
        }
        new Thread(() => Run(client, peer, receiver)) { Name = "OSC from TCP", IsBackground = true }.Start();
    }

    public void Send(ReadOnlySpan<byte> packet, uint serial)
    {
        lock (gate)
        {
            if (serial != Serial || incoming.Framing is not { } framing || isEnding)
                return;
            // A gap in a stream would pass unnoticed, where a closed connection does not.
            if (Framing.RoomFor(packet.Length) > BacklogBytes - waitingLength)
                Close();
            else
                waitingLength += framing.Write(packet, waiting.AsSpan(waitingLength));
            Monitor.Pulse(gate);
        }
    }

    /// <summary>Wakes both threads, which then tidy up.</summary>
    public void Close()
    {
        lock (gate)
        {
            isEnding = true;
            try
            {
                socket?.Shutdown(SocketShutdown.Both);
            }
            catch (SocketException)
            {
                // The client went first.
            }
        }
    }

    /// <summary>Memory that is never written to costs nothing, and pinned memory is never moved.</summary>
    private static byte[] Untouched(int bytes) => GC.AllocateUninitializedArray<byte>(bytes, pinned: true);

    private void Run(Socket client, OscPeer peer, IOscReceiver receiver)
    {
        var writer = new Thread(() => Write(client)) { Name = "OSC to TCP", IsBackground = true };
        writer.Start();
        Read(client, peer, receiver);
        lock (gate)
        {
            isEnding = true;
            Monitor.Pulse(gate);
        }
        if (!writer.Join(Farewell))
            Close();
        writer.Join();
        lock (gate)
        {
            client.Dispose();
            socket = null;
        }
    }

    private void Read(Socket client, OscPeer peer, IOscReceiver receiver)
    {
        while (client.Receive(incoming.Room, SocketFlags.None, out _) is > 0 and var count)
        {
            if (!incoming.Take(count, receiver, peer))
                return;
        }
    }

    private void Write(Socket client)
    {
        while (TakeWaiting() is > 0 and var length)
        {
            if (client.Send(leaving.AsSpan(0, length), SocketFlags.None, out _) < length)
                Close();
        }
    }

    private int TakeWaiting()
    {
        lock (gate)
        {
            while (waitingLength == 0 && !isEnding)
                Monitor.Wait(gate);
            var length = waitingLength;
            (waiting, leaving, waitingLength) = (leaving, waiting, 0);
            return length;
        }
    }
}
