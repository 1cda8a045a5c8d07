using LiveScales.Engine.Keys;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Live.Callback;

/// <summary>
/// The reader finds the resets and the offsets of tuning in the SysEx of General MIDI, Roland's GS and Yamaha's XG,
/// for any device. Each of their sixteen parts is taken to be on the channel of its own number.
/// </summary>
[AudioThread]
internal sealed class TuningSysEx
{
    /// <summary>No message sets more than a part's twelve pitch classes and its other offsets.</summary>
    private const int MostChanges = 2 * ChannelTuning.PitchClasses;

    private const byte Roland = 0x41;
    private const byte Yamaha = 0x43;
    private const byte NonRealTime = 0x7E;
    private const byte RealTime = 0x7F;
    private const byte GeneralMidi = 0x09;
    private const byte DeviceControl = 0x04;
    private const byte MasterFineTuning = 0x03;
    private const byte MasterCoarseTuning = 0x04;
    private const byte Gs = 0x42;
    private const byte GsDataSet = 0x12;
    private const byte Xg = 0x4C;

    /// <summary>The high half of the byte after Yamaha's is 0 for a bulk dump, and 1 for one parameter.</summary>
    private const byte FirstParameterDevice = 0x10;

    private const byte LastParameterDevice = 0x1F;

    private readonly OffsetChange[] changes = new OffsetChange[MostChanges];
    private int changeCount;
    private int port;

    public bool IsReset { get; private set; }

    /// <summary>The message would have changed something, but for its checksum.</summary>
    public bool HasWrongChecksum { get; private set; }

    public ReadOnlySpan<OffsetChange> Changes => changes.AsSpan(0, changeCount);

    /// <summary>Reads one message from F0 to F7 into the properties. Any other kind leaves them empty.</summary>
    public void Read(ReadOnlySpan<byte> message, int fromPort)
    {
        port = fromPort;
        changeCount = 0;
        IsReset = false;
        HasWrongChecksum = false;
        var body = message.Length < 2 ? default : message[1..^1];
        switch (body)
        {
            // These turn General MIDI on, off, and on at level 2.
            case [NonRealTime, _, GeneralMidi, 1 or 2 or 3]:
                IsReset = true;
                break;
            case [RealTime, _, DeviceControl, MasterFineTuning, var low, var high]:
                AddToAll(TuningOffset.MasterFine, PortTuner.FineTuningCents(high << 7 | low));
                break;
            case [RealTime, _, DeviceControl, MasterCoarseTuning, _, var semitones]:
                AddToAll(TuningOffset.MasterCoarse, PortTuner.CoarseTuningCents(semitones));
                break;
            case [Roland, _, Gs, GsDataSet, var high, var middle, var low, .. var data, _]:
                for (var index = 0; index < data.Length; index++)
                    ReadGs(high, middle, low + index, data[index..]);
                VerifyChecksum(body[4..]);
                break;
            case [Yamaha, >= FirstParameterDevice and <= LastParameterDevice, Xg, var high, var middle, .. var rest]:
                ReadXgBlock(high, middle, rest);
                break;
            case [Yamaha, < FirstParameterDevice, Xg, _, _, var high, var middle, .. var rest, _]:
                ReadXgBlock(high, middle, rest);
                VerifyChecksum(body[3..]);
                break;

            // Yamaha's master tuning is older than XG, and counts whole cents.
            case [Yamaha, >= FirstParameterDevice and <= LastParameterDevice, 0x27, 0x30, 0, 0, _, _, _]:
                AddToAll(TuningOffset.MasterFine, FromNibbles(body[6..8]) - 0x80);
                break;
        }
    }

    private static int FromNibbles(ReadOnlySpan<byte> bytes)
    {
        var value = 0;
        foreach (var nibble in bytes)
            value = value << 4 | (nibble & 0x0F);
        return value;
    }

    /// <summary>Reads the master tune of GS and XG, which is four nibbles of tenths of a cent.</summary>
    private static double MasterTuneCents(ReadOnlySpan<byte> data) =>
        Math.Clamp((FromNibbles(data[..4]) - 0x400) / 10.0, -102.4, 102.3);

    /// <summary>Reads the detuning of a part of GS or XG, which is two nibbles of tenths of a Hz.</summary>
    private static double DetuneHz(ReadOnlySpan<byte> data) => (FromNibbles(data[..2]) - 0x80) / 10.0;

    /// <summary>GS puts its drums, which are on channel 10, in the first block.</summary>
    private static int ChannelOfGsBlock(int block) => block switch
    {
        0 => 9,
        <= 9 => block - 1,
        _ => block,
    };

    /// <summary>Reads the GS parameter at an address, if it bears on tuning and the data holds all of it.</summary>
    private void ReadGs(int high, int middle, int low, ReadOnlySpan<byte> data)
    {
        var channelMask = 1 << ChannelOfGsBlock(middle & 0x0F);
        switch (high, middle, low)
        {
            // These are the GS reset, and the choice of mode that stands for it on later models.
            case (0x40 or 0x00, 0x00, 0x7F):
                IsReset = true;
                break;
            case (0x40, 0x00, 0x00) when data.Length >= 4:
                AddToAll(TuningOffset.MasterFine, MasterTuneCents(data));
                break;
            case (0x40, 0x00, 0x05):
                AddToAll(TuningOffset.MasterCoarse, PortTuner.CoarseTuningCents(data[0]));
                break;
            case (0x40, >= 0x10 and <= 0x1F, 0x16):
                Add(channelMask, TuningOffset.KeyShift, PortTuner.CoarseTuningCents(data[0]));
                break;
            case (0x40, >= 0x10 and <= 0x1F, 0x17) when data.Length >= 2:
                Add(channelMask, TuningOffset.DetuneHz, DetuneHz(data));
                break;
            case (0x40, >= 0x10 and <= 0x1F, 0x2A) when data.Length >= 2:
                Add(channelMask, TuningOffset.Fine, PortTuner.FineTuningCents(data[0] << 7 | data[1]));
                break;
            case (0x40, >= 0x10 and <= 0x1F, >= 0x40 and <= 0x4B):
                AddPitchClass(channelMask, low - 0x40, data[0]);
                break;
        }
    }

    /// <summary>Reads the last byte of an XG address, and then the data that lies from there on.</summary>
    private void ReadXgBlock(int high, int middle, ReadOnlySpan<byte> lowAndData)
    {
        for (var index = 1; index < lowAndData.Length; index++)
            ReadXg(high, middle, lowAndData[0] + index - 1, lowAndData[index..]);
    }

    /// <summary>Reads the XG parameter at an address, if it bears on tuning and the data holds all of it.</summary>
    private void ReadXg(int high, int middle, int low, ReadOnlySpan<byte> data)
    {
        var channelMask = 1 << (middle & 0x0F);
        switch (high, middle, low)
        {
            // These turn XG on, and reset all its parameters.
            case (0x00, 0x00, 0x7E or 0x7F):
                IsReset = true;
                break;
            case (0x00, 0x00, 0x00) when data.Length >= 4:
                AddToAll(TuningOffset.MasterFine, MasterTuneCents(data));
                break;
            case (0x00, 0x00, 0x06):
                AddToAll(TuningOffset.MasterCoarse, PortTuner.CoarseTuningCents(data[0]));
                break;
            case (0x08, <= 0x0F, 0x08):
                Add(channelMask, TuningOffset.KeyShift, PortTuner.CoarseTuningCents(data[0]));
                break;
            case (0x08, <= 0x0F, 0x09) when data.Length >= 2:
                Add(channelMask, TuningOffset.DetuneHz, DetuneHz(data));
                break;
            case (0x08, <= 0x0F, >= 0x41 and <= 0x4C):
                AddPitchClass(channelMask, low - 0x41, data[0]);
                break;
        }
    }

    /// <summary>Drops what has been read, unless the bytes and their checksum add up to a multiple of 128.</summary>
    private void VerifyChecksum(ReadOnlySpan<byte> bytes)
    {
        var sum = 0;
        foreach (var value in bytes)
            sum += value;
        if (sum % 128 == 0)
            return;

        HasWrongChecksum = IsReset || changeCount > 0;
        IsReset = false;
        changeCount = 0;
    }

    private void AddToAll(TuningOffset offset, double amount) => Add(ChannelControls.EveryChannel, offset, amount);

    private void AddPitchClass(int channelMask, int pitchClass, int data) =>
        Add(channelMask, TuningOffset.PitchClass, data - 0x40, pitchClass);

    private void Add(int channelMask, TuningOffset offset, double amount, int pitchClass = 0)
    {
        changes[changeCount] = new OffsetChange(port, channelMask, offset, amount, pitchClass);
        changeCount++;
    }
}
