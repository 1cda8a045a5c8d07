using System.Text;
using LiveScales.Engine;
using LiveScales.Host.Rendering;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Queries;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Fuzz;

/// <summary>Good inputs, taken from the declarations where there are any.</summary>
internal static class Samples
{
    private const string Note = "/note/play key 60 dur 0.01 vowel tenorA";

    private static IEnumerable<string> Messages =>
    [
        .. AddressBook.All.Where(each => IsOurs(each.Address)).Select(each => $"{each.Address} {each.Example}"),
        "/query/scale/modes 0 4 7 id 1 rows 1", "/{note,tuning}/[a-o]* 19 2",
        "/notify 1", "/status", "/sync 1", "/g_new 2 0 0", "/s_new default 9 0 0 freq 440 amp c1", "/c_set 1 0.5",
        "/n_set 9 gate 0", "/n_setn 9 freq 1 330", "/n_map 9 freq 1", "/n_free 9", "/g_queryTree 0 1", "/n_after 9 2",
        "/b_allocRead 0 a.wav 0 0", "/b_query 0", "/b_free 0", "/s_get 9 freq", "/n_run 9 0", "/g_deepFree 0",
    ];

    private static IEnumerable<byte[]> Opening => [Encode(Note), Encode("/g_new 2"), Encode("/s_new default 9 0 2")];

    /// <summary>The parser of JavaScript is Jint's.</summary>
    public static bool IsOurs(string address) => address != ScriptAddresses.Eval.Address;

    public static IEnumerable<byte[]> Packets() =>
    [
        .. Messages.Select(line => OscPacket.Bundle(OscTime.Immediately, [.. Opening, Encode(line)])),
        OscData.Message("/d_recv", new byte[4], Encode("/s_new default 3")),
        OscPacket.Bundle(default(OscTime).Plus(0.01), OscPacket.Bundle(OscTime.Immediately, Encode(Note))),
        OscData.Message("/midi", new byte[] { 0x90, 60, 100 }, 1L, 2.0, 3f, true, null, new List<object?> { 1 }),
    ];

    /// <summary>Any bytes are a good input for a target that reads them as <see cref="Choices"/>.</summary>
    public static IEnumerable<byte[]> RandomInputs(int length) => Enumerable.Range(0, 20).Select(seed =>
    {
        var input = new byte[length];
        new Random(seed).NextBytes(input);
        return input;
    });

    public static IEnumerable<byte[]> TcpStreams() =>
        from framing in new[] { Framing.SizePrefix, Framing.Slip }
        from packet in Packets().TakeLast(2).Append(OscData.Message("/midi", new byte[] { 0xC0, 0xDB, 0xDC }))
        let room = new byte[Framing.RoomFor(packet.Length)]
        let framed = room[..framing.Write(packet, room)]
        select framed.Concat(framed).ToArray();

    public static IEnumerable<byte[]> Midi() => new[]
    {
        "903C64 4064 F8 B0407F 803C00 B04000 E00050 D040 A04020 C005 B00140 FE FF",
        "B06500 6400 060C 2600 6406 060F 913C64 E17F7F B14A20 B07E01 B0417F 0520 903C64 3E64 B07B00 7900",
        "F07F7F080200 01 3C3C4000 F7 903C64 F07E7F0808 037F7F 404040404040404040404040 F7 F07F7F0403 0050 F7",
        Theory.Tunings.FileFunctions.ExportText(new(), new("just"), Theory.Tunings.TuningFormat.Syx),
    }.Select(FromHex);

    /// <summary>These are AIFF, float AIFF-C, WAV, AU, extensible RIFX, and WAV and AIFF with loops.</summary>
    public static IEnumerable<byte[]> Sounds() => new[]
    {
        "464F524D 00000032 41494646 434F4D4D 00000012 0001 00000002 0010 400EAC44000000000000"
            + "53534E44 0000000C 00000000 00000000 4000C000",
        "464F524D 0000003C 41494643 434F4D4D 00000018 0001 00000002 0020 400EAC44000000000000 666C3332 0000"
            + "53534E44 00000010 00000000 00000000 3F000000 BF000000",
        "52494646 28000000 57415645 666D7420 10000000 0100 0100 44AC0000 88580100 0200 1000 64617461 04000000 004000C0",
        "2E736E64 00000018 00000004 00000001 00001F40 00000002 3F00BF00",
        "52494658 00000044 57415645 666D7420 00000028 FFFE 0001 0000AC44 00000000 0004 0018 0016 0018 00000004"
            + "00000001 0000 0010 800000AA00389B71 64617461 00000008 40000000 C0000000",
        "52494646 70000000 57415645 666D7420 10000000 0100 0100 44AC0000 88580100 0100 0800 64617461 03000000 4080C000"
            + "736D706C 3C000000 00000000 00000000 00000000 45000000 00000040 00000000 00000000 01000000 00000000"
            + "00000000 00000000 00000000 02000000 00000000 00000000",
        "464F524D 0000006E 41494646 434F4D4D 00000012 0001 00000004 0010 400EAC44000000000000"
            + "4D41524B 00000014 0002 0007 00000001 02414200 0008 00000003 0000"
            + "494E5354 00000014 39F6 007F017F 0000 0001 0007 0008 0000 0000 0000"
            + "53534E44 00000010 00000000 00000000 4000C0004000C000",
    }.Select(FromHex);

    public static IEnumerable<byte[]> Queries() => Functions.All.Functions
        .Select(function => $"{function.Name} {function.Example}")
        .Append("""scale/modes {"set": [0, 4, 7], "edo": 19, "offset": 1, "limit": 1}""")
        .Select(Encoding.UTF8.GetBytes);

    public static IEnumerable<byte[]> Tunings() =>
    [
        Chosen(0, "!|Triad|3|5/4|701.955|2/1"),
        Chosen(1, "2|0|127|60|60|440|3|0|x"),
        Chosen(2, "x|2|3/2|2|! @ABL REFERENCE_PITCH 3 1 440|! @ABL NOTE_RANGE_BY_INDEX -1 0 9 1"),
        Chosen(2, "x|1|2/1|! @ABL REFERENCE_PITCH 4 0 440|! @ABL NOTE_RANGE_BY_FREQUENCY 20 9000"),
        Chosen(3, "[Exact Tuning]|BaseFreq=8|note 0=0|note 1=100.5|[Mapping]|LoopSize=2|Keyboard 1=0"),
        Chosen(3, "[Functional Tuning]|InitEqual=(0,8)|note 1=\"#>-1 *2 /3 %900 +1 ~99\"|note 9=\"!440\""),
        Chosen(3, "[Scale Begin]|[Info]|Name=\"x\"|[Tuning]|note 0=0|[Scale End]"),
        .. Midi().Skip(2).Select(byte[] (sysEx) => [4, .. sysEx]),
        Chosen(5, @"Title|1/1, 5/4 386.3c|7\12 3:2|1200"),
        Chosen(5, "4:5:6:8"),
        Chosen(5, @"220Hz C#4|A3 * 3/2 fifth|[-1 1> + 1\2<5/4>|sqrt(3) - 5c|4::8"),
        Chosen(5, "# Hz|" + string.Join('|', Enumerable.Range(9, 128).Select(hz => $"{hz};"))),
        Chosen(0, @"x|3|2^1/12 * 81/80|6\13<3> ! step|(1+sqrt(5))/2"),
        Chosen(3, "[Tuning]|note 1=99|[Exact Tuning]|note 1=99.5|[Functional Tuning]|note 1=\"#=0 %99\""),
        Chosen(5, "60, 261.6;|61, 0;|62, 300;"),
        [0, .. Encoding.Unicode.GetBytes("\uFEFFFifth\r\n2\r\n3/2\r\n2/1\r\n")],
    ];

    public static IEnumerable<byte[]> Pitches() => new[]
    {
        "701,955c", "3 / 2", "5:4 4:5:6:7 /8::4", @"-6\13<3/2> + 7\12 ed 3", "(1+sqrt(5))/2 * 3^12/2^19",
        "√2 ÷ 1.5e", "[-4 4 -1>", "0.44kHz", "C♯4 - 14 cents", ":eb3",
    }.Select(Encoding.UTF8.GetBytes);

    public static IEnumerable<byte[]> Cues() =>
        Messages.Select(line => Encoding.UTF8.GetBytes($"0 {Note} # a note\n1/100 {line}\n"));

    public static IEnumerable<byte[]> Tables() =>
        [Chosen(0, "a,\"b,\"\"c\"|1,-2.5e3,,=A1|'+x"), Chosen(1, "sep=;|1,5;x||2;3"), Chosen(2, "1  2|3 \"\" x")];

    public static IEnumerable<byte[]> States()
    {
        var settings = AddressBook.All.Where(address => address.ChangeState is not null);
        yield return StateAfter(["/tuning/edo 5"]);
        yield return StateAfter(settings.Select(address => $"{address.Address} {address.Example}"));
    }

    private static byte[] StateAfter(IEnumerable<string> lines)
    {
        var synth = new Synth(Synth.LowestRate, voices: 1);
        var renderer = new OfflineRenderer(synth, ScratchFiles.Context, new RecordedLog());
        foreach (var line in lines)
            renderer.Instrument.Submit(OscMessage.From(Encode(line)), Origin.Local);
        renderer.Instrument.ShareState();
        renderer.Worker.Pump();
        return Encoding.UTF8.GetBytes(SavedState.Of(renderer.Worker.Runtime.Mirror.Current).ToText());
    }

    private static byte[] FromHex(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    private static byte[] Encode(string line) => CueFile.Encode(Word.Split(line), new OscWriter());

    private static byte[] Chosen(byte choice, string lines) =>
        [choice, .. Encoding.UTF8.GetBytes(lines.Replace('|', '\n'))];
}
