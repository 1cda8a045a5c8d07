using System.Text;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Parameters;
using LiveScales.Osc;

namespace LiveScales.Protocol.Lyrics;

/// <summary>
/// Finds the lyric in a message before the message is read. Our own notes, sclang's and Tidal's all have it as the
/// value after the name <c>lyric</c>, and a message that has none costs only a search of its bytes.
/// </summary>
internal static class LyricFinder
{
    /// <summary>Reads a message's lyric or line, and says whether it has one that is not empty.</summary>
    public static bool TryRead(OscMessage message, LyricText text)
    {
        var isRead = IsLine(message)
            ? text.TryReadLine(message.Arguments) && !text.IsCut
            : text.TryRead(LyricOf(message));
        return isRead && !text.Text.IsEmpty;
    }

    /// <summary>Gives the lyric of a note or of <c>/set</c>, which does not exist if the message has none.</summary>
    public static OscValue LyricOf(OscMessage message)
    {
        var mayHaveLyric = message.Bytes.IndexOf("yric\0"u8) >= 0 || message.Bytes.IndexOf("YRIC\0"u8) >= 0;
        if (!mayHaveLyric || IsLine(message) || message.Path.IndexOf("query/"u8) >= 0)
            return default;
        return ValueOf(SingerParameters.Lyric.Name, message);
    }

    /// <summary>Gives a number that tells a message's part from others, whether or not that part exists yet.</summary>
    public static int PartHashOf(OscMessage message)
    {
        var name = ValueOf(CommonParameters.Part.Name, message).Bytes;
        if (name.IsEmpty && message.Path.StartsWith("part/"u8))
        {
            var rest = message.Path["part/"u8.Length..];
            name = rest[..Math.Max(rest.IndexOf((byte)'/'), 0)];
        }

        // Each of Tidal's patterns has an orbit of its own.
        var hash = default(HashCode);
        hash.AddBytes(name);
        hash.AddBytes(ValueOf("orbit", message).Bytes);
        return hash.ToHashCode();
    }

    /// <summary>Copies a message whose lyric is a string, with another text in its place.</summary>
    /// <param name="message">The message.</param>
    /// <param name="lyric">The new text.</param>
    /// <param name="room">Takes the copy. It must be as long as the message and the new text together.</param>
    public static OscMessage WithLyric(OscMessage message, ReadOnlySpan<char> lyric, Span<byte> room)
    {
        var old = LyricOf(message).Bytes;
        message.Bytes.Overlaps(old, out var start);
        var after = message.Bytes[(start + OscReader.Padded(old.Length + 1))..];

        message.Bytes[..start].CopyTo(room);
        var length = Encoding.UTF8.GetBytes(lyric, room[start..]);
        var end = start + OscReader.Padded(length + 1);
        room[(start + length)..end].Clear();
        after.CopyTo(room[end..]);
        return OscMessage.From(room[..(end + after.Length)]);
    }

    /// <summary>Says whether a message has a lyric that <see cref="WithLyric"/> can replace.</summary>
    public static bool HasStringLyric(OscMessage message) => LyricOf(message) is { Tag: 's' or 'S', Bytes: [_, ..] };

    private static bool IsLine(OscMessage message) =>
        message.Path.SequenceEqual("lyrics"u8) || message.Path.EndsWith("/lyrics"u8);

    /// <summary>Of several values after one name the last counts, as it does when the message is read.</summary>
    private static OscValue ValueOf(string name, OscMessage message)
    {
        OscValue found = default;
        var values = message.Arguments;
        while (values.Next() is { Exists: true } value)
        {
            if (value.IsText && Ascii.EqualsIgnoreCase(value.Bytes, name) && !values.AtEnd)
                found = values.Next();
        }
        return found;
    }
}
