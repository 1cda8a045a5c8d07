using LiveScales.Audio.Timing;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Host.Callback;
using LiveScales.Host.Rendering;
using LiveScales.Live;
using LiveScales.Live.Time;
using LiveScales.Midi;
using LiveScales.Osc;
using static LiveScales.Testing.TuningMessages;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>Each way of tuning by MIDI is tried on each way in, before a note and under one.</summary>
public sealed class MidiTuningTests
{
    private const string Notes = "903C64 913C64";
    private const string Reset = "FF";

    private static readonly string TwoPrograms = MiddleC(program: 0, quarters: 1) + MiddleC(program: 1, quarters: 3);

    /// <summary>Each row has some messages, and the cents of middle C on channels 1 and 2 after them.</summary>
    private static readonly (string Midi, double First, double Second)[] Tunings =
    [
        (Rpn(0, 1, 96), 50, 0),
        (Rpn(0, 1, 96) + "B02640", 50.78125, 0),
        ("B06500 B06401 B02640 B00660", 50.78125, 0),
        (Rpn(0, 1, 96) + "B02640 B00620", -50, 0),
        (Rpn(0, 1, 64) + "B06000 B0607F", 200 / 8192.0, 0),
        (Rpn(0, 1, 0) + "B06100", -100, 0),
        (Rpn(1, 2, 62) + "B12640", 0, -200),
        (Rpn(0, 2, 64) + "B06000 B06000 B06100" + Rpn(0, 1, 80), 125, 0),
        (Rpn(0, 1, 96) + "B0657F B0647F B00600 B06000", 50, 0),
        (Rpn(0, 1, 96) + "B06301 B06208 B00600", 50, 0),
        (Rpn(0, 1, 96) + "B07900 B00600", 50, 0),
        (Rpn(0, 0, 2) + "B06100 E00000", -199, 0),
        ("F07F7F04030060F7 F07F7F04040042F7" + Rpn(1, 1, 48), 250, 225),
        (Gs("400000 0004040F"), 7.9, 7.9),
        (Gs("400000 00030000 7F 3F"), -125.6, -125.6),
        (Gs("401216 43") + Rpn(1, 2, 65), 0, 400),
        (Gs("401140 0E 40 40 40 40 40 40 40 40 40 40 40"), -50, 0),
        (Gs("401141 0E") + Gs("401040 0E"), 0, 0),
        (Gs("40112A 6000"), 50, 0),
        (Gs("401117 0E04"), 1200 * Math.Log2(1 + 10 / HeardChords.Hz(60)), 0),
        ("F0411042124011400E00F7", 0, 0),
        (Xg("000000 0004040F") + Xg("000006 3E"), -192.1, -192.1),
        (Xg("080108 41") + Xg("080041 4A"), 10, 100),
        ("F043004C0002 080141 4A40 2A F7", 0, 10),
        ("F043102730 0000 0904 00 F7", 20, 20),
        (EveryC(channelMask: 2, cents: -14), 0, -14),
        (MiddleC(program: 5, quarters: 2), 50, 50),
        (TwoPrograms + Rpn(0, 3, 0) + Rpn(1, 3, 1), 25, 75),
        (Rpn(0, 3, 0) + Rpn(1, 3, 1) + TwoPrograms, 25, 75),
        (TwoPrograms + Rpn(1, 3, 0), 0, 25),
        (TwoPrograms + Rpn(0, 3, 0) + "B06000" + Rpn(1, 3, 9), 75, 0),
        (TwoPrograms + MiddleC(program: 1, quarters: 2, bank: 3) + Rpn(0, 4, 3) + Rpn(0, 3, 1) + Rpn(1, 3, 1), 50, 75),
        (TwoPrograms + EveryC(channelMask: 2, cents: 10) + Rpn(0, 3, 1), 75, 10),
    ];

    private static readonly string[] Resets =
        [Reset, GmOn, "F07E100902F7", "F07E7F0903F7", GsReset, Gs("00007F 00"), Xg("00007E 00"), Xg("00007F 00")];

    private readonly Synth synth = new(8000, voices: 16);
    private readonly AudioBuffer output = new(AudioBuffer.Stereo, 128);
    private readonly LiveInstrument instrument;
    private readonly AudioCallback callback;

    public MidiTuningTests()
    {
        instrument = new LiveInstrument(synth, new SimulatedClock(synth), scheduleChunks: 16);
        callback = new AudioCallback(synth, new DeviceClock(8000), new OutputTap());
    }

    public static TheoryData<string> WaysIn => ["port", "jack", "osc", "file"];

    [Theory]
    [MemberData(nameof(WaysIn))]
    public void Each_tuning_reaches_new_and_held_notes_and_each_reset_undoes_it(string wayIn)
    {
        foreach (var (index, (midi, first, second)) in Tunings.Index())
        {
            Send(wayIn, midi + Notes);
            AssertCents(midi, first, second);

            Send(wayIn, Resets[index % Resets.Length]);
            AssertCents(midi);
            Assert.Equal(HeardChords.Hz(60), instrument.State.Main.Tuning.KeyHz(60), 1e-6);
            Send(wayIn, Notes);
            AssertCents(midi, 0, 0);

            Send(wayIn, midi);
            AssertCents(midi, first, second);
            Send(wayIn, Reset);
        }
    }

    [Fact]
    public void A_librarian_that_leaves_jack_leaves_its_tuning_but_not_its_notes()
    {
        Send("jack", MiddleC(program: 0, quarters: 2) + Notes);
        callback.LoseMidiSource();
        Send("jack", "");
        AssertCents("after it has left");

        Send("jack", Notes);
        AssertCents("on another keyboard", 50, 50);
    }

    [Fact]
    public void The_ports_of_a_file_are_tuned_apart()
    {
        PlayFile([.. TimedMessages(MiddleC(program: 0, quarters: 2) + "903C64", port: 0), .. TimedMessages(Notes, 1)]);
        Send("file", "");
        AssertCents("two ports", 50, 0, 0);
    }

    private static List<TimedMidi> TimedMessages(string hex, int port)
    {
        var receiver = new MessageList(port);
        new MidiParser().Feed(BytesOf(hex), receiver);
        return receiver;
    }

    private void PlayFile(List<TimedMidi> messages)
    {
        instrument.KeepMidiDumpsOnPort();
        var score = new MidiScore("song.mid", new MidiSong(messages, []));
        while (double.IsFinite(score.NextSeconds))
            score.PlayNext(instrument);
    }

    private void Send(string wayIn, string hex)
    {
        if (wayIn == "jack")
            callback.ReceiveMidi(0, BytesOf(hex));
        else if (wayIn == "osc")
            instrument.Receive(OscData.Message("/midi", [BytesOf(hex)]), default);
        else if (wayIn == "port")
            TimedMessages(hex, port: 2).ForEach(midi => instrument.ReceiveMidi(midi.Port, midi.Bytes));
        else
            PlayFile(TimedMessages(hex, port: 3));

        synth.Render(output.Block);
        while (callback.ReceivedMidi.TryTake(out var command))
            instrument.ObserveMidi(command);
    }

    private void AssertCents(string about, params double[] expected)
    {
        var held = synth.Sounding.ToArray().Where(voice => voice.Key.IsDown)
            .OrderBy(voice => (voice.Key.Address.Port, voice.Key.Address.Channel));
        var cents = held.Select(voice => Sound.Cents(voice.Hz, HeardChords.Hz(60))).ToList();
        var isRight = cents.Count == expected.Length
            && cents.Zip(expected).All(pair => Math.Abs(pair.First - pair.Second) < 0.001);
        Assert.True(isRight, $"{about} gives {string.Join(", ", cents)}, and not {string.Join(", ", expected)}");
    }

    private sealed class MessageList(int port) : List<TimedMidi>, IMidiReceiver
    {
        public void Receive(ReadOnlySpan<byte> message) => Add(new TimedMidi(0, message.ToArray(), port));
    }
}
