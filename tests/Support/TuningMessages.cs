namespace LiveScales.Testing;

/// <summary>These are MIDI's messages of tuning in hexadecimal, built from the makers' tables.</summary>
internal static class TuningMessages
{
    public const string GmOn = "F07E7F0901F7";
    public const string GsReset = "F04110421240007F0041F7";

    public static byte[] BytesOf(string hex) => Convert.FromHexString(hex.Replace(" ", "", StringComparison.Ordinal));

    /// <summary>Chooses a registered parameter on a channel counted from 0, and gives it a coarse value.</summary>
    public static string Rpn(int channel, int parameter, int value) =>
        $"B{channel:X}6500 B{channel:X}64{parameter:X2} B{channel:X}06{value:X2}";

    public static string Gs(string addressAndData) =>
        $"F041104212{addressAndData}{-BytesOf(addressAndData).Sum(value => value) & 127:X2}F7";

    public static string Xg(string addressAndData) => $"F043104C{addressAndData}F7";

    /// <summary>Raises middle C by some quarters of a semitone, in a tuning program.</summary>
    public static string MiddleC(int program, int quarters, int bank = 0) =>
        $"F07F7F0807{bank:X2}{program:X2}01 3C3C{32 * quarters:X2}00 F7";

    /// <summary>Moves every C by some cents, on the channels of a mask.</summary>
    public static string EveryC(int channelMask, int cents) =>
        $"F07F7F0808{channelMask >> 14:X2}{channelMask >> 7 & 127:X2}{channelMask & 127:X2}"
        + $"{64 + cents:X2} 4040404040404040404040 F7";
}
