using LiveScales.Osc;

namespace LiveScales.Live.Tests;

internal static class ScsynthMessages
{
    /// <summary>Encodes a command with its number in place of an address, as sclang sends it.</summary>
    public static byte[] Numbered(byte command, params object?[] arguments) =>
        [0, 0, 0, command, .. OscData.Message("/", arguments)[4..]];
}
