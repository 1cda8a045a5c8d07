using System.Text.Unicode;
using LiveScales.Osc;

namespace LiveScales.Protocol.Messages;

/// <summary>
/// Reads the address of a message, and names the addresses that have a meaning in every conversation.
/// </summary>
internal static class MessageAddress
{
    public const string QueryPrefix = "/query/";
    public const string ReplyPrefix = "/reply/";
    public const string Error = "/error";

    /// <summary>
    /// The address that tells a sender that its message was carried out, but may not do what it meant.
    /// </summary>
    public const string Warning = "/warning";

    /// <summary>Whether an encoded message is a warning.</summary>
    public static bool IsWarning(ReadOnlySpan<byte> packet) => packet.StartsWith("/warning\0"u8);

    /// <summary>Decodes a message's address with its leading slash, whether or not it was sent with one.</summary>
    public static ReadOnlySpan<char> Of(OscMessage message, Span<char> buffer)
    {
        if (message.Command is { } number)
            return number.TryFormat(buffer, out var digits, default, null) ? buffer[..digits] : default;
        buffer[0] = '/';
        Utf8.ToUtf16(message.Path, buffer[1..], out _, out var length);
        return buffer[..(1 + length)];
    }

    public static bool IsQuery(ReadOnlySpan<char> address) => address.StartsWith(QueryPrefix);

    /// <summary>Whether it is the address of a reply or an error, neither of which may be answered.</summary>
    public static bool IsAnswer(ReadOnlySpan<char> address) => address is Error || address.StartsWith(ReplyPrefix);
}
