using System.Runtime.InteropServices;
using System.Text;
using static LiveScales.Midi.Routes.RtMidi;

namespace LiveScales.Midi.Routes;

/// <summary>Wraps one RtMidi object, which lists the ports of one direction and can open one of them.</summary>
internal sealed unsafe class RtMidiClient : IMidiConnection, IMidiOutput
{
    private const int MaxNameBytes = 512;

    private readonly bool isInput;
    private RtMidiWrapper* device;
    private GCHandle<InputFeed> feedHandle;

    public RtMidiClient(RtMidiApi api, bool isInput)
    {
        this.isInput = isInput;
        var name = $"{MidiPort.OwnClient}-midi";
        device = isInput ? rtmidi_in_create(api, name, queueSize: 16) : rtmidi_out_create(api, name);
        ThrowIfFailed($"RtMidi cannot reach {api}");
    }

    // RtMidi gives no word of a device that has gone, other than by its list.
    public bool IsBroken => false;

    public int Fingerprint()
    {
        Span<byte> buffer = stackalloc byte[MaxNameBytes];
        var hash = new HashCode();
        for (var index = rtmidi_get_port_count(device) - 1; index >= 0; index--)
            hash.AddBytes(NameAt(index, buffer));
        return hash.ToHashCode();
    }

    public List<string> Names()
    {
        var buffer = new byte[MaxNameBytes];
        return [.. Enumerable.Range(0, rtmidi_get_port_count(device))
            .Select(index => Encoding.UTF8.GetString(NameAt(index, buffer)))];
    }

    /// <param name="feed">Where an input's bytes go; null for an output.</param>
    public RtMidiClient Open(MidiPort port, InputFeed? feed)
    {
        if (feed is not null)
        {
            feedHandle = new GCHandle<InputFeed>(feed);
            rtmidi_in_ignore_types(device, sysEx: 0, clock: 0, activeSensing: 0);
            rtmidi_in_set_callback(device, &OnMessage, GCHandle<InputFeed>.ToIntPtr(feedHandle));
        }

        rtmidi_open_port(device, port.Index, isInput ? "in" : "out");
        ThrowIfFailed($"RtMidi cannot open {port.Name}");
        return this;
    }

    public void Send(ReadOnlySpan<byte> message)
    {
        ObjectDisposedException.ThrowIf(device is null, this);
        if (rtmidi_out_send_message(device, message, message.Length) != 0)
            throw new IOException("RtMidi cannot send to the instrument");
    }

    public void Dispose()
    {
        if (device is null)
            return;
        if (isInput)
            rtmidi_in_free(device);
        else
            rtmidi_out_free(device);
        device = null;
        feedHandle.Dispose();
    }

    private void ThrowIfFailed(string failure)
    {
        if (device->Ok != 0)
            return;
        Dispose();
        throw new IOException(failure);
    }

    private ReadOnlySpan<byte> NameAt(int index, Span<byte> buffer)
    {
        var size = buffer.Length;
        return buffer[..Math.Clamp(rtmidi_get_port_name(device, index, buffer, ref size), 0, buffer.Length - 1)];
    }

    [UnmanagedCallersOnly]
    private static void OnMessage(double deltaSeconds, byte* bytes, nuint size, nint state) =>
        GCHandle<InputFeed>.FromIntPtr(state).Target.Write(new ReadOnlySpan<byte>(bytes, (int)size));
}
