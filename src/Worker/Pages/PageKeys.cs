using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Pages;

/// <summary>
/// Tracks the keys that the pages hold. The host is told of them, so that it can release them if this process dies.
/// </summary>
internal sealed class PageKeys(HostConnection host)
{
    private readonly Lock gate = new();
    private readonly HashSet<(OscPeer Page, int Key)> held = [];

    public void Press(OscPeer page, int key)
    {
        lock (gate)
        {
            if (held.Add((page, key)))
                SendHeldKeys();
        }
    }

    public void Release(OscPeer page, int key)
    {
        lock (gate)
        {
            if (held.Remove((page, key)))
                SendHeldKeys();
        }
    }

    /// <summary>Ends the notes of a page that has closed.</summary>
    public void ReleaseAll(OscPeer page)
    {
        lock (gate)
        {
            foreach (var (_, key) in held.Where(each => each.Page == page).ToList())
            {
                host.SendControl(Origin.Server, OscData.Message(NoteAddresses.Off.Address, key));
                Release(page, key);
            }
        }
    }

    private void SendHeldKeys()
    {
        UInt128 keys = 0;
        foreach (var (_, key) in held)
            keys |= UInt128.One << key;
        host.SendValue(PipeMessageKind.PageKeys, Origin.Server, keys);
    }
}
