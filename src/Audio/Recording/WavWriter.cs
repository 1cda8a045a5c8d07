using System.Runtime.InteropServices;
using LiveScales.Engine.Blocks;

namespace LiveScales.Audio.Recording;

/// <summary>
/// This writes a 32-bit float WAV file of any number of channels, without making garbage. Past 4 GB the file turns
/// into RF64 (EBU Tech 3306) in place.
/// </summary>
internal sealed class WavWriter : IDisposable
{
    private const int HeaderBytes = 94;
    private const int ChunkFrames = 8192;

    private readonly Stream file;
    private readonly int rate;
    private readonly int channels;
    private readonly NativeSamples interleaved;
    private readonly byte[] headerBytes = new byte[HeaderBytes];
    private readonly BinaryWriter header;
    private int waitingFrames;
    private long writtenFrames;

    /// <summary>Replaces any file at <paramref name="path"/>.</summary>
    public WavWriter(string path, int rate, int channels)
        : this(Open(path, FileMode.Create), rate, channels)
    {
    }

    public WavWriter(Stream file, int rate, int channels)
    {
        this.file = file;
        this.rate = rate;
        this.channels = channels;
        interleaved = new NativeSamples(ChunkFrames * channels);
        header = new BinaryWriter(new MemoryStream(headerBytes));
    }

    public long Frames => writtenFrames + waitingFrames;

    private int BytesPerFrame => channels * sizeof(float);

    /// <summary>Opens a file unbuffered, so that what was written outlives the process.</summary>
    public static FileStream Open(string path, FileMode mode)
    {
        if (path.Length == 0 || Directory.Exists(path))
            throw new IOException($"'{path}' is not the name of a file");
        var file = new FileStream(path, mode, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0);
        if (file.CanSeek)
            return file;
        file.Dispose();
        throw new IOException($"{path} is a pipe or terminal, and a WAV needs a file");
    }

    /// <summary>Adds a block, which must have as many channels as the file.</summary>
    public void Write(AudioBlock block)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(block.Channels, channels);
        var done = 0;
        while (done < block.Frames)
        {
            var frames = Math.Min(block.Frames - done, ChunkFrames - waitingFrames);
            block.Slice(done, frames).Interleave(interleaved.Span[(waitingFrames * channels)..]);
            done += frames;
            waitingFrames += frames;
            if (waitingFrames == ChunkFrames)
                Flush();
        }
    }

    /// <summary>Adds silence until the file has so many frames. Most disks do that without writing it.</summary>
    public void PadTo(long frames)
    {
        if (frames <= Frames)
            return;
        if (waitingFrames > 0)
            Flush();
        try
        {
            file.SetLength(HeaderBytes + frames * BytesPerFrame);
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw TooLargeError(error);
        }

        writtenFrames = frames;
    }

    /// <summary>Makes the file complete as far as it goes. Frames that the disk refuses are dropped.</summary>
    public void Flush()
    {
        var frames = waitingFrames;
        waitingFrames = 0;
        WriteAt(HeaderBytes + writtenFrames * BytesPerFrame,
            MemoryMarshal.AsBytes(interleaved.Span[..(frames * channels)]));
        writtenFrames += frames;

        // The header follows the sound, so that it never promises more than is there.
        ComposeHeader();
        WriteAt(0, headerBytes);
    }

    public void Dispose()
    {
        using (file)
        using (header)
        using (interleaved)
        {
            if (file.CanWrite)
                Flush();
        }
    }

    /// <summary>Rewords the error by which .NET reports a limit on file size, such as 4 GB on a FAT32 stick.</summary>
    private static IOException TooLargeError(ArgumentOutOfRangeException error) =>
        new("the file is as large as this disk allows", error);

    private void WriteAt(long position, ReadOnlySpan<byte> bytes)
    {
        try
        {
            file.Position = position;
            file.Write(bytes);
        }
        catch (ArgumentOutOfRangeException error)
        {
            throw TooLargeError(error);
        }
    }

    private void ComposeHeader()
    {
        const short ieeeFloat = 3;
        var dataBytes = writtenFrames * BytesPerFrame;
        var riffBytes = HeaderBytes - 8 + dataBytes;
        var large = riffBytes >= uint.MaxValue;

        header.Seek(0, SeekOrigin.Begin);
        BeginChunk(large ? "RF64"u8 : "RIFF"u8, large ? uint.MaxValue : riffBytes);
        header.Write("WAVE"u8);

        // Room for the 64-bit sizes, under a name that readers skip until they are needed.
        BeginChunk(large ? "ds64"u8 : "JUNK"u8, 28);
        header.Write(large ? riffBytes : 0);
        header.Write(large ? dataBytes : 0);
        header.Write(large ? writtenFrames : 0);
        header.Write(0);

        BeginChunk("fmt "u8, 18);
        header.Write(ieeeFloat);
        header.Write((short)channels);
        header.Write(rate);
        header.Write(rate * BytesPerFrame);
        header.Write((short)BytesPerFrame);
        header.Write((short)(8 * sizeof(float)));
        header.Write((short)0);

        BeginChunk("fact"u8, 4);
        header.Write(large ? uint.MaxValue : (uint)writtenFrames);
        BeginChunk("data"u8, large ? uint.MaxValue : dataBytes);
    }

    private void BeginChunk(ReadOnlySpan<byte> name, long bytes)
    {
        header.Write(name);
        header.Write((uint)bytes);
    }
}
