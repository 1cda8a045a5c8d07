using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Midi;

/// <summary>Finds and reads the tracks of a MIDI file, even where the lengths of its chunks are wrong.</summary>
internal static class TrackFinder
{
    private const int ChunkHeaderBytes = 8;

    /// <summary>A header can count no more tracks than this.</summary>
    private const int MostTracks = ushort.MaxValue;

    private static ReadOnlySpan<byte> TrackName => "MTrk"u8;

    /// <summary>Reads the tracks that follow a position, up to the end or to the header of another song.</summary>
    public static List<TrackReader> ReadAll(byte[] file, int position)
    {
        List<TrackReader> tracks = [];
        while (tracks.Count < MostTracks && FindTrack(file, position) is { } chunk)
        {
            var start = chunk + ChunkHeaderBytes;
            var statedEnd = StatedEnd(file, chunk);
            var end = IsChunkOrEnd(file, statedEnd) ? (int)statedEnd : SearchForTrack(file, start) ?? file.Length;
            var track = new TrackReader(tracks.Count + 1, new ArraySegment<byte>(file, start, end - start));
            track.Read();
            tracks.Add(track);
            position = start + (track.Length ?? end - start);

            var hidesTrack = SearchForTrack(file, position) < statedEnd;
            if (track.Length is not null && (position > statedEnd || statedEnd > file.Length || hidesTrack))
                track.Damage.TryAdd("states a wrong length", chunk);
        }

        return tracks;
    }

    private static long StatedEnd(byte[] file, int chunk) =>
        (long)chunk + ChunkHeaderBytes + ReadUInt32BigEndian(file.AsSpan(chunk + 4));

    private static bool IsChunkOrEnd(byte[] file, long position) => position == file.Length
        || IsForeignChunk(file, position)
        || (position < file.Length && file.AsSpan((int)position).StartsWith(TrackName));

    /// <summary>Says whether a whole chunk that is no track, such as sequencers add, begins at a position.</summary>
    private static bool IsForeignChunk(byte[] file, long position)
    {
        if (file.Length - position < ChunkHeaderBytes)
            return false;

        var name = file.AsSpan((int)position, 4);
        var isName = !name.ContainsAnyExceptInRange((byte)' ', (byte)'~');
        return isName && !name.SequenceEqual(TrackName) && StatedEnd(file, (int)position) <= file.Length;
    }

    /// <summary>Passes over foreign chunks, and then over anything that is no chunk.</summary>
    private static int? FindTrack(byte[] file, int position)
    {
        while (IsForeignChunk(file, position))
        {
            if (file.AsSpan(position).StartsWith("MThd"u8))
                return null;
            position = (int)StatedEnd(file, position);
        }

        return SearchForTrack(file, position);
    }

    private static int? SearchForTrack(byte[] file, int position)
    {
        var distance = file.AsSpan(position).IndexOf(TrackName);
        return distance >= 0 && position + distance + ChunkHeaderBytes <= file.Length ? position + distance : null;
    }
}
