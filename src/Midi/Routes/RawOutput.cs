namespace LiveScales.Midi.Routes;

/// <summary>Writes to a MIDI device, serial port or FIFO.</summary>
internal sealed class RawOutput : IMidiOutput
{
    // A MIDI cable carries 3,125 bytes a second, so this is time enough to empty a driver's 4 KB buffer.
    private const int TimeoutMs = 2000;

    private readonly string path;
    private readonly DeviceFile file;

    public RawOutput(string path)
    {
        this.path = path;
        try
        {
            file = DeviceFile.Open(path, FileAccess.Write);
        }
        catch (IOException)
        {
            // A FIFO whose reader has yet to come opens only for both directions.
            file = DeviceFile.Open(path, FileAccess.ReadWrite);
        }
    }

    public void Send(ReadOnlySpan<byte> message)
    {
        var deadlineMs = Environment.TickCount64 + TimeoutMs;
        while (!message.IsEmpty)
        {
            var leftMs = (int)(deadlineMs - Environment.TickCount64);
            if (leftMs <= 0)
                throw new IOException($"{path} has stopped taking MIDI");
            var written = file.Write(message, leftMs) ?? 0;
            message = message[written..];
        }
    }

    public void Dispose() => file.Dispose();
}
