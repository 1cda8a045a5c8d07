namespace LiveScales.Midi.Routes;

/// <summary>Reads a MIDI device, serial port or FIFO on a thread of its own.</summary>
internal sealed class RawInput : IMidiConnection
{
    private const int WakeIntervalMs = 100;
    private const int NoWriterPauseMs = 2;

    private readonly DeviceFile file;
    private readonly Thread reader;
    private DeviceFile? ownWriter;
    private volatile bool closing;
    private volatile bool failed;

    public RawInput(string path, InputFeed feed)
    {
        file = DeviceFile.Open(path, FileAccess.Read);
        reader = new Thread(() => Read(path, feed)) { Name = "MIDI input", IsBackground = true };
        reader.Start();
    }

    public bool IsBroken => failed || file.IsDeleted;

    public void Dispose()
    {
        closing = true;
        reader.Join();
        ownWriter?.Dispose();
        file.Dispose();
    }

    private void Read(string path, InputFeed feed)
    {
        Span<byte> buffer = stackalloc byte[1024];
        try
        {
            while (!closing)
            {
                var count = file.Read(buffer, WakeIntervalMs);
                if (count > 0)
                {
                    feed.Write(buffer[..count.Value]);
                }
                else if (count == 0)
                {
                    // A FIFO with no writer cannot be waited on. Holding it open ourselves lets the others come and go.
                    ownWriter ??= DeviceFile.TryOpen(path, FileAccess.Write);
                    Thread.Sleep(NoWriterPauseMs);
                }
            }
        }
        catch (IOException)
        {
            failed = true;
        }
    }
}
