using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Pages;

/// <summary>
/// Tracks the keys that the pages hold. The host is told of them, so that it can release them if this process dies.
/// </summary>
internal sealed class PageKeys(HostConnection host, StateMirror mirror)
{
    private readonly Lock gate = new();
    private readonly HashSet<HeldKey> held = [];

    /// <exception cref="Theory.InputException">No part has the name, so nothing could release the key.</exception>
    public void Press(OscPeer page, string part, int key)
    {
        var slot = PageParts.Require(mirror.Current, part).Slot;
        lock (gate)
        {
            if (held.Add(new HeldKey(page, part, slot, key)))
                SendHeldKeys(slot);
        }
    }

    /// <summary>Forgets a key, even if its part has been removed since it was pressed.</summary>
    public void Release(OscPeer page, string part, int key)
    {
        lock (gate)
        {
            var lifted = held.Where(each =>
                each.Page == page && each.Key == key && each.Part.Equals(part, StringComparison.OrdinalIgnoreCase));
            foreach (var each in lifted.ToList())
                Forget(each);
        }
    }

    /// <summary>Ends the notes of a page that has closed.</summary>
    public void ReleaseAll(OscPeer page)
    {
        lock (gate)
        {
            foreach (var each in held.Where(each => each.Page == page).ToList())
            {
                var release = OscData.Message(NoteAddresses.Off.Address, each.Key);
                host.SendControl(Origin.Server with { Part = each.Slot }, release);
                Forget(each);
            }
        }
    }

    private void Forget(HeldKey key)
    {
        held.Remove(key);
        SendHeldKeys(key.Slot);
    }

    private void SendHeldKeys(int slot)
    {
        UInt128 keys = 0;
        foreach (var each in held.Where(each => each.Slot == slot))
            keys |= UInt128.One << each.Key;
        host.SendValue(PipeMessageKind.PageKeys, Origin.Server with { Part = slot }, keys);
    }

    /// <summary>A held key has its part's name as the page gave it, and the slot that the part had then.</summary>
    private readonly record struct HeldKey(OscPeer Page, string Part, int Slot, int Key);
}
