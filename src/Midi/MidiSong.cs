using static System.Buffers.Binary.BinaryPrimitives;

namespace LiveScales.Midi;

/// <summary>A song is what a Standard MIDI File plays.</summary>
/// <param name="Messages">
/// The messages of all tracks, in order of time. Keys and pedals that the file leaves down are let go at its end.
/// </param>
/// <param name="Warnings">What is damaged in the file, each with the file's name.</param>
internal sealed record MidiSong(List<TimedMidi> Messages, List<string> Warnings)
{
    private const int MaxFileBytes = 8 << 20;
    private const int HeaderBytes = 14;

    /// <summary>A file in which every track is damaged gives only this many warnings.</summary>
    private const int MostWarnings = 20;

    /// <summary>The header begins so, with zeros that no text has. RIFF and other wrappers come before it.</summary>
    private static ReadOnlySpan<byte> HeaderMark => "MThd\0\0\0"u8;

    /// <summary>
    /// Says whether a file holds a song, whatever its name. A pipe has no length, and is left unread.
    /// </summary>
    public static bool IsIn(string path) =>
        File.Exists(path) && HasLength(path) && ReadStart(path).AsSpan().IndexOf(HeaderMark) >= 0;

    /// <exception cref="InvalidDataException">
    /// The file has nothing to play, or is not a song of type 0 or 1.
    /// </exception>
    public static MidiSong Read(string path)
    {
        if (path.Length == 0 || Directory.Exists(path))
            throw new IOException($"'{path}' is not the name of a file");
        try
        {
            var song = Parse(ReadStart(path));
            return song with { Warnings = [.. song.Warnings.Take(MostWarnings).Select(each => $"{path}: {each}")] };
        }
        catch (FormatException error)
        {
            throw new InvalidDataException($"{path}: {error.Message}", error);
        }
    }

    private static bool HasLength(string path) =>
        (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path))
        is FileInfo { Exists: true, Length: > 0 };

    /// <summary>Reads a file, or enough of it to show that it is too large.</summary>
    private static byte[] ReadStart(string path)
    {
        using var reader = new BinaryReader(File.OpenRead(path));
        var length = reader.BaseStream.CanSeek ? reader.BaseStream.Length : long.MaxValue;
        return reader.ReadBytes((int)Math.Min(length, MaxFileBytes + 1));
    }

    private static MidiSong Parse(byte[] file)
    {
        if (file.Length > MaxFileBytes)
            throw new FormatException($"a MIDI file may have at most {MaxFileBytes >> 20} MiB");
        var position = file.AsSpan().IndexOf(HeaderMark);
        if (position < 0 || file.Length - position < HeaderBytes)
            throw new FormatException("this is not a MIDI file");
        var header = file.AsSpan(position, HeaderBytes);
        var type = ReadUInt16BigEndian(header[8..]);
        if (type > 1)
            throw new FormatException($"this is a MIDI file of type {type}; save it as type 0 or 1");

        var ticks = new TickConverter(division: ReadUInt16BigEndian(header[12..]));
        var tracks = TrackFinder.ReadAll(file, position + HeaderBytes);
        var events = tracks.SelectMany(track => track.Events).ToList();
        var warnings = DamageOf(tracks, statedCount: ReadUInt16BigEndian(header[10..]));
        if (warnings.Count > 0 && !events.Exists(each => each.Message is not null))
            throw new FormatException($"nothing in it can be played: {warnings[0]}");

        if (file.AsSpan(position + HeaderBytes).IndexOf(HeaderMark) >= 0)
            warnings.Add("it holds more than one song, and only the first is played");

        var ports = new SongPorts(events);
        if (ports.Named > SongPorts.Count)
            warnings.Add($"it plays on {ports.Named} ports, and only {SongPorts.Count} are kept apart");

        var messages = SongReleases.WithoutOverlapped(Merge(events, ports, ticks));
        var endTick = tracks.Select(track => track.EndTick).Concat(events.Select(each => each.Tick)).Append(0).Max();
        messages.AddRange(SongReleases.AtEnd(messages, ticks.SecondsAt(endTick)));
        warnings.AddRange(SongLyrics.AddTo(messages, [.. tracks.SelectMany(track => track.Texts)], ticks.SecondsAt));
        return new MidiSong(messages, warnings);
    }

    private static List<string> DamageOf(List<TrackReader> tracks, int statedCount)
    {
        List<string> warnings = [];
        foreach (var (index, track) in tracks.Index())
        {
            foreach (var (damage, position) in track.Damage)
                warnings.Add($"track {index + 1} {damage} (at byte {position})");
        }

        if (tracks.Count < statedCount)
            warnings.Add($"track {tracks.Count + 1} of {statedCount} is missing, so the file may be cut short");
        if (tracks.Count > statedCount)
            warnings.Add($"track {statedCount + 1} is more than the header counts, and is played all the same");
        return warnings;
    }

    private static List<TimedMidi> Merge(List<TrackEvent> events, SongPorts ports, TickConverter ticks)
    {
        // The sort is stable: what happens on one tick keeps the order of the file. But a track that sets the song up
        // goes first wherever it lies, or its reset would end the first notes.
        List<TimedMidi> song = [];
        foreach (var each in events.OrderBy(each => each.Tick).ThenByDescending(ports.IsSetUp))
        {
            if (each.Message is not { } message)
            {
                ticks.SetTempo(each.Tick, each.MicrosecondsPerBeat);
                continue;
            }

            foreach (var port in ports.Of(each))
                song.Add(new TimedMidi(ticks.SecondsAt(each.Tick), message, port, each.Track));
        }

        return song;
    }
}
