namespace LiveScales.Audio.Tests.Recording;

/// <summary>This stream keeps the start of a file, and refuses what goes past its capacity.</summary>
internal sealed class SmallDisk(byte[] start, long capacity) : MemoryStream
{
    public override long Position { get; set; }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (Position + buffer.Length > capacity)
            throw new IOException("No space left on device");
        if (Position + buffer.Length <= start.Length)
            buffer.CopyTo(start.AsSpan((int)Position));
    }
}
