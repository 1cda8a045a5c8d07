using System.Net.Sockets;

namespace LiveScales.Osc;

/// <summary>
/// Serves one TCP client after another. Each has a thread to read and a thread to write, so that nobody else ever waits
/// for it. Replies pass through two reused buffers, since a queue of packets would make garbage.
/// </summary>
internal sealed class TcpConnection
{
    /// <summary>A client that falls this far behind, on top of the system's own buffers, is cut off.</summary>
    private const int BacklogBytes = 1 << 20;

    /// <summary>A client that has stopped sending has this long to take its last replies.</summary>
    private static readonly TimeSpan LingerTime = TimeSpan.FromSeconds(2);

    private readonly object gate = new();
    private readonly PacketStream incoming = new();
    private byte[] backlog = AllocateBuffer(BacklogBytes);
    private byte[] sending = AllocateBuffer(BacklogBytes);
    private int backlogLength;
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
            backlogLength = 0;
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
            if (Framing.RoomFor(packet.Length) > BacklogBytes - backlogLength)
                Close();
            else
                backlogLength += framing.Write(packet, backlog.AsSpan(backlogLength));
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

    /// <summary>Allocates a buffer that costs nothing until it is written to, and that is never moved.</summary>
    private static byte[] AllocateBuffer(int bytes) => GC.AllocateUninitializedArray<byte>(bytes, pinned: true);

    private void Run(Socket client, OscPeer peer, IOscReceiver receiver)
    {
        var writer = new Thread(() => SendLoop(client)) { Name = "OSC to TCP", IsBackground = true };
        writer.Start();
        ReceiveLoop(client, peer, receiver);
        lock (gate)
        {
            isEnding = true;
            Monitor.Pulse(gate);
        }
        if (!writer.Join(LingerTime))
            Close();
        writer.Join();
        lock (gate)
        {
            client.Dispose();
            socket = null;
        }
    }

    private void ReceiveLoop(Socket client, OscPeer peer, IOscReceiver receiver)
    {
        while (true)
        {
            var count = client.Receive(incoming.Room, SocketFlags.None, out _);
            if (count <= 0)
                return;
            if (!incoming.Take(count, receiver, peer))
                return;
        }
    }

    private void SendLoop(Socket client)
    {
        while (true)
        {
            var length = WaitForBacklog();
            if (length == 0)
                return;
            var sent = client.Send(sending.AsSpan(0, length), SocketFlags.None, out _);
            if (sent < length)
                Close();
        }
    }

    /// <summary>Waits for bytes to send, swaps them into the sending buffer and counts them; 0 means the end.</summary>
    private int WaitForBacklog()
    {
        lock (gate)
        {
            while (backlogLength == 0 && !isEnding)
                Monitor.Wait(gate);
            var length = backlogLength;
            (backlog, sending) = (sending, backlog);
            backlogLength = 0;
            return length;
        }
    }
}
