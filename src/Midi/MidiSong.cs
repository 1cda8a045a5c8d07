using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Midi;

/// <summary>Reads Standard MIDI Files.</summary>
internal static class MidiSong
{
    private const int MaxFileBytes = 8 << 20;

    /// <summary>
    /// Reads the messages of all tracks, in order of time. Keys and pedals that the file leaves down are let go at its
    /// end.
    /// </summary>
    /// <exception cref="InvalidDataException">The file is broken, or is not a song of type 0 or 1.</exception>
    public static List<TimedMidi> Read(string path)
    {
        try
        {
            return Parse(Load(path));
        }
        catch (FormatException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    private static byte[] Load(string path)
    {
        if (path.Length == 0 || Directory.Exists(path))
            throw new IOException($"'{path}' is not the name of a file");
        using var reader = new BinaryReader(File.OpenRead(path));
        var bytes = reader.ReadBytes(MaxFileBytes + 1);
        if (bytes.Length > MaxFileBytes)
            throw new FormatException($"a MIDI file may have at most {MaxFileBytes >> 20} MB");
        return bytes;
    }

    private static List<TimedMidi> Parse(byte[] file)
    {
        // RIFF and MacBinary wrappers put a short header of their own first.
        var position = file.AsSpan(0, Math.Min(file.Length, 256)).IndexOf("MThd"u8);
        if (position < 0 || NextChunk(file, "MThd"u8, ref position) is not { Count: >= 6 } header)
            throw new FormatException("this is not a MIDI file");
        var type = ReadUInt16BigEndian(header);
        if (type > 1)
            throw new FormatException($"this is a MIDI file of type {type}; save it as type 0 or 1");

        var ticks = new TickConverter(division: ReadUInt16BigEndian(header[4..]));
        var tracks = new TrackReader(file.Length);
        for (var number = 1; number <= ReadUInt16BigEndian(header[2..]); number++)
        {
            try
            {
                tracks.Read(NextChunk(file, "MTrk"u8, ref position) ?? throw new EndOfStreamException());
            }
            catch (Exception error) when (error is EndOfStreamException or FormatException or ArgumentException)
            {
                var fault = error is EndOfStreamException ? "cut short" : $"broken: {error.Message}";
                throw new FormatException($"track {number} is {fault}", error);
            }
        }

        return Merge(tracks, ticks);
    }

    /// <summary>Finds the next chunk of this name, past any that a sequencer added, or null if the file ends.</summary>
    private static ArraySegment<byte>? NextChunk(byte[] file, ReadOnlySpan<byte> name, ref int position)
    {
        while (file.Length - position >= 8)
        {
            var start = position + 8;
            var size = ReadUInt32BigEndian(file.AsSpan(position + 4));
            if (size > file.Length - start)
                break;
            position = start + (int)size;
            if (file.AsSpan(start - 8).StartsWith(name))
                return new ArraySegment<byte>(file, start, (int)size);
        }

        return null;
    }

    private static List<TimedMidi> Merge(TrackReader tracks, TickConverter ticks)
    {
        // The sort is stable: what happens on one tick keeps the order of the file.
        List<TimedMidi> song = [];
        foreach (var (tick, message, microsecondsPerBeat) in tracks.Events.OrderBy(each => each.Tick))
        {
            if (message is null)
                ticks.SetTempo(tick, microsecondsPerBeat);
            else
                song.Add(new TimedMidi(ticks.SecondsAt(tick), message));
        }

        song = WithoutOverlappedReleases(song);
        song.AddRange(FinalReleases(song).Select(bytes => new TimedMidi(ticks.SecondsAt(tracks.EndTick), bytes)));
        return song;
    }

    /// <summary>
    /// Where two notes overlap on one key, as two hands or a legato repeat do, the end of the first would cut off the
    /// second. So a release is left out if the key has been struck again and has another release to come.
    /// </summary>
    private static List<TimedMidi> WithoutOverlappedReleases(List<TimedMidi> song)
    {
        var hasAnother = new bool[song.Count];
        var count = new int[16 << 7];
        for (var index = song.Count - 1; index >= 0; index--)
        {
            if (KeyOf(song[index].Bytes) is not var (key, isDown))
                continue;
            hasAnother[index] = count[key] > 0;
            if (isDown)
                count[key] = Math.Max(count[key] - 1, 0);
            else
                count[key]++;
        }

        Array.Clear(count);
        List<TimedMidi> kept = [];
        foreach (var (index, message) in song.Index())
        {
            if (KeyOf(message.Bytes) is var (key, isDown))
            {
                var isOverlapped = !isDown && count[key] > 1 && hasAnother[index];
                if (isOverlapped)
                {
                    count[key]--;
                    continue;
                }
                if (isDown)
                    count[key]++;
                else
                    count[key] = 0;
            }
            kept.Add(message);
        }

        return kept;
    }

    /// <summary>Gives a note message's channel and key as one number, and which way the key goes.</summary>
    private static (int Key, bool IsDown)? KeyOf(byte[] message) =>
        message is [>= 0x80 and < 0xA0 and var status, var key, var velocity]
            ? ((status & 15) << 7 | key, status >= 0x90 && velocity > 0)
            : null;

    private static List<byte[]> FinalReleases(List<TimedMidi> song)
    {
        const byte sustain = 64;
        const byte sostenuto = 66;
        SortedSet<(byte Status, byte Number)> down = [];
        foreach (var (_, bytes) in song)
        {
            if (KeyOf(bytes) is var (_, isKeyDown))
                Track(((byte)(bytes[0] & 0x8F), bytes[1]), isKeyDown);
            else if (bytes is [>= 0xB0 and < 0xC0, sustain or sostenuto, var depth])
                Track((bytes[0], bytes[1]), depth >= 64);
        }

        return [.. down.Select(held => new byte[] { held.Status, held.Number, 0 })];

        void Track((byte, byte) control, bool isDown)
        {
            if (isDown)
                down.Add(control);
            else
                down.Remove(control);
        }
    }
}
