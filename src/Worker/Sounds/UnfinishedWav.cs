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

    /// <returns>The file itself, or a copy with true sizes; either at its start.</returns>
    /// <exception cref="FormatException">It needs a copy, and is too large for one.</exception>
    public static Stream Mend(Stream file)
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
        long? SizeOfChunk(long at)
        {
            file.Position = Math.Min(at, file.Length);
            return file.ReadAtLeast(header, HeaderBytes, throwOnEndOfStream: false) == HeaderBytes && header[0] != 0
                ? ReadUInt32LittleEndian(header.AsSpan(4))
                : null;
        }

        if (SizeOfChunk(0) + HeaderBytes == file.Length || !header.AsSpan().StartsWith("RIFF"u8))
            return null;
        for (long at = FirstChunkAt; SizeOfChunk(at) is { } size; at += HeaderBytes + size + size % 2)
        {
            if (header.AsSpan().StartsWith("data"u8))
                return size == 0 ? at + HeaderBytes : null;
        }
        return null;
    }
}
