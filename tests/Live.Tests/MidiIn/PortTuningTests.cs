using LiveScales.Engine;
using LiveScales.Engine.Keys;
using LiveScales.Midi;
using static LiveScales.Testing.TuningMessages;

namespace LiveScales.Live.Tests.MidiIn;

/// <summary>These tests hear how one port's tuning meets other ports, parts, MPE and the instrument's tuning.</summary>
public sealed class PortTuningTests : IMidiReceiver
{
    private const int Piano = 2;
    private const int Organ = 3;

    private static readonly string QuarterToneUp = MiddleC(program: 0, quarters: 2);

    /// <summary>Each of these raises middle C on channel 1 of its own port by a quarter tone.</summary>
    private static readonly string[] QuarterTones =
    [
        Rpn(0, 1, 96), "F07F7F04030060F7", Gs("401140 72"), Xg("080041 72"), QuarterToneUp + Rpn(0, 3, 0),
        Rpn(0, 3, 0) + EveryC(channelMask: 1, cents: 50),
    ];

    private readonly SimulatedHost host = new();
    private int sendingPort;

    public PortTuningTests() => Send("/set voice sine release 0.01 amp 0.05");

    public static TheoryData<string> OwnTunings => [.. QuarterTones];

    [Theory]
    [MemberData(nameof(OwnTunings))]
    public void A_port_tunes_and_resets_only_itself(string tuning)
    {
        Play(Piano, tuning);
        Play(Organ, "903C64");
        AssertChord(60);
        Assert.Equal(HeardChords.Hz(60), host.Instrument.State.Main.Tuning.KeyHz(60), 1e-6);

        Play(Organ, GmOn);
        Play(Piano, "903C64");
        AssertChord(60.5);
    }

    [Theory]
    [MemberData(nameof(OwnTunings))]
    public void The_tuning_of_a_master_channel_reaches_its_members(string tuning)
    {
        Play(Piano, Rpn(0, 6, 7) + tuning + "913C64");
        AssertChord(60.5);
    }

    [Theory]
    [MemberData(nameof(OwnTunings))]
    public void A_port_keeps_its_tuning_in_a_zone_and_in_a_new_engine(string tuning)
    {
        Send("/parts/add bass; /part/bass/set voice sine; /part/bass/keys high 60");
        Play(Piano, tuning);
        host.Play(0.01);
        host.Instrument.MoveTo(new Synth(SimulatedHost.Rate, voices: 4));

        Play(Piano, "903C64");
        AssertChord(60.5);
    }

    [Fact]
    public void A_tuning_that_is_sent_to_every_channel_of_a_zone_counts_once()
    {
        Play(Piano, Rpn(0, 6, 7) + Rpn(0, 1, 96) + Rpn(1, 1, 96) + "913C64");
        AssertChord(60.5);
    }

    [Fact]
    public void A_dump_reaches_the_ports_that_have_sent_none_and_outlasts_its_sender()
    {
        Play(Piano, QuarterToneUp);
        host.Instrument.ReceiveMidi(Piano, [MidiStatus.Disconnected]);
        Play(Organ, GsReset + "903C64");
        AssertChord(60.5);

        Play(Organ, MiddleC(program: 0, quarters: 1));
        Play(Piano, MiddleC(program: 0, quarters: 3) + "903C64");
        AssertChord(60.25, 60.75);
    }

    [Fact]
    public void A_new_tuning_forgets_the_keys_but_keeps_the_offsets_and_programs()
    {
        Play(Piano, QuarterToneUp + Rpn(0, 3, 0) + Gs("401140 4A") + Rpn(0, 2, 66) + "903C64");
        AssertChord(62.6);
        Send("/tuning/edo 19");
        AssertChord(62);
        Play(Piano, Rpn(0, 3, 0));
        AssertChord(62.5);
    }

    [Fact]
    public void A_part_with_its_own_tuning_takes_the_offsets_and_not_the_keys()
    {
        Send("/parts/add bass; /part/bass/set voice sine; /part/bass/keys; /part/bass/tuning/edo 19");
        Play(Piano, QuarterToneUp + Rpn(0, 3, 0) + Rpn(0, 2, 66) + "903C64");
        AssertChord(62);
    }

    [Fact]
    public void A_legato_note_takes_the_scale_tuning_of_its_new_key()
    {
        Play(Piano, Gs("401144 0E") + "B07E01 903C64 904064");
        AssertChord(63.5);
    }

    [Fact]
    public void Random_bytes_leave_no_note_and_no_tuning_after_a_reset()
    {
        var random = new Random(1);
        string[] pieces = [.. QuarterTones, GsReset, "903C64", "913C64", "B06000"];
        for (var round = 0; round < 300; round++)
        {
            var bytes = BytesOf(string.Concat(random.GetItems(pieces, 8)));
            for (var hits = 0; hits < 6; hits++)
                bytes[random.Next(bytes.Length)] = (byte)random.Next(random.Next(128, 257));
            Play(Piano, Convert.ToHexString(bytes));
            Assert.True(float.IsFinite(host.Play(0.0025).Left.Sum()));
        }

        Play(Piano, Rpn(0, 6, 0) + Rpn(15, 6, 0) + "FF");
        Play(Piano, "903C64");
        AssertChord(60);
    }

    void IMidiReceiver.Receive(ReadOnlySpan<byte> message) => host.Instrument.ReceiveMidi(sendingPort, message);

    private void Play(int port, string hex)
    {
        sendingPort = port;
        new MidiParser().Feed(BytesOf(hex), this);
    }

    private void Send(string messages)
    {
        foreach (var line in messages.Split(';'))
            host.Send(OscLine.Encode(line));
        Assert.Empty(host.ReplyLines());
    }

    private void AssertChord(params double[] notes) => host.Play(0.8).From(0.15).IsChord(notes);
}
