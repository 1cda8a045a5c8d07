namespace LiveScales.Midi;

/// <summary>
/// Makes the releases of a song's keys and pedals fit a keyboard, on which a key is either down or up.
/// </summary>
internal static class SongReleases
{
    private const byte Sustain = 64;
    private const byte Sostenuto = 66;

    /// <summary>
    /// Where two notes overlap on one key, as two hands or a legato repeat do, the end of the first would cut off the
    /// second. So a release is left out if the key has been struck again and has another release to come.
    /// </summary>
    public static List<TimedMidi> WithoutOverlapped(List<TimedMidi> song)
    {
        var hasAnother = new bool[song.Count];
        var count = new int[SongPorts.Count << 11];
        for (var index = song.Count - 1; index >= 0; index--)
        {
            if (KeyOf(song[index]) is not var (key, isDown))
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
            if (KeyOf(message) is var (key, isDown))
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

    /// <summary>Gives the messages that let go of the keys and pedals that a song leaves down.</summary>
    public static List<TimedMidi> AtEnd(List<TimedMidi> song, double seconds)
    {
        SortedSet<(int Port, byte Status, byte Number)> down = [];
        foreach (var message in song)
        {
            var bytes = message.Bytes;
            if (KeyOf(message) is var (_, isKeyDown))
                Follow((message.Port, (byte)(bytes[0] & 0x8F), bytes[1]), isKeyDown);
            else if (bytes is [>= 0xB0 and < 0xC0, Sustain or Sostenuto, var depth])
                Follow((message.Port, bytes[0], bytes[1]), depth >= 64);
        }

        return [.. down.Select(held => new TimedMidi(seconds, [held.Status, held.Number, 0], held.Port))];

        void Follow((int, byte, byte) control, bool isDown)
        {
            if (isDown)
                down.Add(control);
            else
                down.Remove(control);
        }
    }

    /// <summary>Gives a note message's port, channel and key as one number, and which way the key goes.</summary>
    private static (int Key, bool IsDown)? KeyOf(TimedMidi message) =>
        message.Bytes is [>= 0x80 and < 0xA0 and var status, var key, var velocity]
            ? (message.Port << 11 | (status & 15) << 7 | key, status >= 0x90 && velocity > 0)
            : null;
}
