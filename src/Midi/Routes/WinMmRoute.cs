using System.Buffers.Binary;
using System.Runtime.Versioning;
using NAudio;
using NAudio.Midi;

namespace LiveScales.Midi.Routes;

/// <summary>Reaches the MIDI ports of Windows.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WinMmRoute : ISystemRoute
{
    public string Name => "WinMM";

    public string? Missing => null;

    public int Fingerprint() => MidiIn.NumberOfDevices;

    public List<MidiPort> Sources() => Ports(MidiIn.NumberOfDevices, index => MidiIn.DeviceInfo(index).ProductName);

    public List<MidiPort> Destinations() =>
        Ports(MidiOut.NumberOfDevices, index => MidiOut.DeviceInfo(index).ProductName);

    public IMidiConnection OpenInput(MidiPort port, InputFeed feed) =>
        OpenOrThrow(() => new WinMmInput(port.Index, feed));

    public IMidiOutput OpenOutput(MidiPort port) => OpenOrThrow(() => new WinMmOutput(new MidiOut(port.Index)));

    private static List<MidiPort> Ports(int count, Func<int, string> nameAt) =>
        MidiPort.FromNames([.. Enumerable.Range(0, count).Select(index =>
        {
            var name = "unplugged";
            IgnoreIfUnplugged(() => name = nameAt(index));
            return name;
        })]);

    private static T OpenOrThrow<T>(Func<T> open)
    {
        try
        {
            return open();
        }
        catch (MmException error)
        {
            throw new IOException($"another program may be using it ({error.Message})", error);
        }
    }

    private static void IgnoreIfUnplugged(Action action)
    {
        try
        {
            action();
        }
        catch (MmException)
        {
            // Every call fails on a device that has just gone, and the next look at the list finds that out.
        }
    }

    private sealed class WinMmInput : IMidiConnection
    {
        private readonly MidiIn device;

        public WinMmInput(int index, InputFeed feed)
        {
            device = new MidiIn(index);
            device.MessageReceived += (_, message) =>
            {
                Span<byte> bytes = stackalloc byte[sizeof(int)];
                BinaryPrimitives.WriteInt32LittleEndian(bytes, message.RawMessage);
                feed.Write(bytes[..MidiParser.LengthOf(bytes[0])]);
            };
            device.SysexMessageReceived += (_, message) => feed.Write(message.SysexBytes);
            device.Start();
        }

        public bool IsBroken => false;

        public void Dispose()
        {
            IgnoreIfUnplugged(device.Stop);
            IgnoreIfUnplugged(device.Dispose);
        }
    }

    private sealed class WinMmOutput(MidiOut device) : IMidiOutput
    {
        public void Send(ReadOnlySpan<byte> message)
        {
            try
            {
                if (message is [0xF0, ..])
                {
                    device.SendBuffer(message.ToArray());
                    return;
                }

                Span<byte> packed = [0, 0, 0, 0];
                message.CopyTo(packed);
                device.Send(BinaryPrimitives.ReadInt32LittleEndian(packed));
            }
            catch (MmException error)
            {
                throw new IOException($"cannot send to the instrument: {error.Message}", error);
            }
        }

        public void Dispose() => IgnoreIfUnplugged(device.Dispose);
    }
}
