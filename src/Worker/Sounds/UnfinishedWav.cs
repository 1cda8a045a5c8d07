using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Worker.Sounds;

/// <summary>
/// A recorder fills in a WAV file's sizes when it stops. One that crashed has left them at zero, and its sound runs to
/// the end of the file.
/// </summary>
internal static class UnfinishedWav
{
    private const int HeaderBytes = 8;
    private const int FirstChunkAt = 12;
    private const int MostBytes = 400 << 20;

    /// <summary>Gives the file itself, or a copy with true sizes if it is unfinished, at its start.</summary>
    /// <exception cref="FormatException">It needs a copy, and is too large for one.</exception>
    public static Stream WithTrueSizes(Stream file)
    {
        var soundAt = FindUncountedSound(file);
        file.Position = 0;
        if (soundAt is not { } start)
            return file;
        if (file.Length > MostBytes)
            throw new FormatException($"it was never finished, and the limit for such a file is {MostBytes >> 20} MiB");
        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        WriteInt32LittleEndian(bytes.AsSpan(4), bytes.Length - HeaderBytes);
        WriteInt32LittleEndian(bytes.AsSpan((int)start - 4), bytes.Length - (int)start);
        return new MemoryStream(bytes);
    }

    private static long? FindUncountedSound(Stream file)
    {
        var header = new byte[HeaderBytes];
        long? ReadChunkHeader(long position)
        {
            file.Position = Math.Min(position, file.Length);
            var read = file.ReadAtLeast(header, HeaderBytes, throwOnEndOfStream: false);
            if (read < HeaderBytes || header[0] == 0)
                return null;
            return ReadUInt32LittleEndian(header.AsSpan(4));
        }

        var isFinished = ReadChunkHeader(0) + HeaderBytes == file.Length;
        if (isFinished || !header.AsSpan().StartsWith("RIFF"u8))
            return null;
        long at = FirstChunkAt;
        while (ReadChunkHeader(at) is { } size)
        {
            if (header.AsSpan().StartsWith("data"u8))
                return size == 0 ? at + HeaderBytes : null;
            at += HeaderBytes + size + size % 2;
        }
        return null;
    }
}
