using static LiveScales.Testing.TuningMessages;

namespace LiveScales.Fuzz;

/// <summary>These are good MIDI streams and files.</summary>
internal static class MidiSamples
{
    private static readonly string[] Tunings =
    [
        Rpn(0, 1, 96) + "B02640 B06000" + Rpn(1, 2, 60) + "903C64 B16100 F07F7F04040042F7" + GmOn,
        MiddleC(program: 1, quarters: 1, bank: 2) + Rpn(0, 4, 2) + Rpn(0, 3, 1) + "903C64" + EveryC(1, -9) + GsReset,
        "903C64" + Gs("400000 00040000 7F 41") + Gs("401116 42 0801") + Gs("401140 0E4040404040404040404040"),
        "903C64" + Xg("000000 00040000") + Xg("080009 0801") + "F043004C0002 080141 4A40 2A F7" + Xg("00007E 00"),
    ];

    public static IEnumerable<byte[]> Streams() => Samples.Midi().Concat(Tunings.Select(BytesOf));

    public static IEnumerable<byte[]> Songs() =>
    [
        Song("0060", "00FF510307A120 00F0057E7F0901F7", "00FF210101 00B0407F 00903C64 603C00 00E00050 00C005"),
        Song("E728", "00FF090141 00F0027E7F 10F7030901F7 00913C64 10F703813C00 00D140"),
        [.. "RIFF\0\0\0\0RMIDdata\0\0\0\0"u8, .. Song("01E0", "00903C64 8740803C00"), .. "XFIH\0\0\0\0"u8],
    ];

    private static byte[] Song(string division, params string[] tracks)
    {
        var chunks = tracks.Select(track => $"4D54726B{BytesOf(track).Length + 4:X8}{track}00FF2F00");
        return BytesOf($"4D546864000000060001{tracks.Length:X4}{division}{string.Concat(chunks)}");
    }
}
