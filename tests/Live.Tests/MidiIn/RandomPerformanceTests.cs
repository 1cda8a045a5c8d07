using LiveScales.Osc;

namespace LiveScales.Live.Tests.MidiIn;

public class RandomPerformanceTests
{
    private static readonly int[] Channels = [0, 0, 1, 2, 9, 14, 15];

    /// <summary>Each is followed by one of its values.</summary>
    private static readonly (string Message, string Values)[] Changes =
    [
        ("/tuning/edo", "5 12 19 53"), ("/tuning/adaptive", "0 1"), ("/scale/name", "major minor chromatic"),
        ("/keyboard/layout", "steps degrees white nearest"), ("/keyboard/mono", "0 1"), ("/keyboard/mpe", "0 1 15"),
        ("/keyboard/channels", "0 0 1"), ("/keyboard/bend 1", "semitones degrees"), ("/set unison", "1 1 3"),
        ("/set midiOut", "0 1 2 2"), ("/midi/out", "mpe channels mts"), ("/midi/map", "64 66"),
        ("/midi/unmap", "64 66"), ("/midi/unmap", "66 64"),
    ];

    [Fact]
    public void No_performance_leaves_a_note_hanging_here_or_on_midi_out()
    {
        // One host for many performances, so that each also inherits the modes that the last one left.
        foreach (var voices in new[] { 4, 256 })
        {
            var host = new MidiOutHost(voices);
            host.Play("/set release 0.01 midiOut 2");
            var busiest = 0;
            for (var seed = 0; seed < 500; seed++)
            {
                busiest = Math.Max(busiest, Perform(host, new Random(seed)));
                host.PortBytes = int.MaxValue;
                host.Run(20);
                Assert.Equal((seed, 0, 0), (seed, host.Synth.Voices, host.External.KeysDown.Count));
            }
            Assert.True(busiest > Math.Min(voices, 30) && host.External.Struck.Count > 5000);
            Assert.Empty(host.Errors);
        }
    }

    [Theory]
    [InlineData("mpe")]
    [InlineData("channels")]
    [InlineData("mts")]
    public void Midi_makes_no_garbage_in_the_host_or_the_engine(string mode)
    {
        var host = new MidiOutHost { PortBytes = null };
        host.Play("/set midiOut 2; /midi/map 21 /tuning/divisions 12 19; /keyboard/programs 12 19");
        var midi = Convert.FromHexString("B065006406060F" + "913C64924064E10050D140A13C20B14A30" + "B0407F427F437F0140"
            + "1500157FC001" + "F07F7F080200013C3C4000F7" + "FEF8B07E01903C6440644000" + "B079007B007F007800FF"
            + "B06500640106502601600064030600" + "F0411042124011400E61F7" + "F07F7F04030050F7" + "F07E7F0901F7");
        byte[][] packets =
        [
            OscData.Message("/midi/out", mode), OscData.Message("/midi", [midi]), OscData.Message("/midi/send", 248),
            OscData.Message("/midi/send", 240, 1, 2, 3, 247), OscData.Message("/midi/learn", "breath"),
            OscData.Message("/midi", 176, 22, 5), OscData.Message("/keyboard/layout", "white"),
            OscData.Message("/panic"),
        ];
        var keyboard = new ParsedMidiInput(host);
        void Pass()
        {
            foreach (var packet in packets)
            {
                host.Instrument.Receive(packet, default);
                keyboard.Send(midi);
            }
        }
        Pass();
        Assert.Equal(0, Allocation.Of(Pass));
        Assert.Empty(host.Errors);
    }

    /// <summary>Ends by lifting each key once and each pedal, as a player does: never by All Notes Off.</summary>
    /// <returns>The most voices that sounded at once.</returns>
    private static int Perform(MidiOutHost host, Random random)
    {
        var releases = new HashSet<(int Port, int Status, int Number)>();
        var busiest = 0;
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        void Send(int port, params int[] bytes) =>
            host.Instrument.ReceiveMidi(port, Array.ConvertAll(bytes, b => (byte)b));
        void Release((int Port, int Status, int Number) held)
        {
            Send(held.Port, held.Status < 176 ? held.Status - Any(0, 16) : held.Status, held.Number, 0);
            releases.Remove(held);
        }

        host.PortBytes = Any(int.MaxValue, 15, 0);
        var channels = random.GetItems(Channels, random.Next(1, 5));
        for (var step = random.Next(5, 200); step > 0; step--)
        {
            var port = Any(0, 0, 0, 2);
            var channel = Any(channels);
            var key = random.Next(58, 66);
            switch (random.Next(20))
            {
                case < 7:
                    Send(port, 144 + channel, key, random.Next(1, 128));
                    releases.Add((port, 144 + channel, key));
                    break;
                case < 12 when releases.Count > 0:
                    Release(Any([.. releases]));
                    break;
                case < 14:
                    var pedal = Any(64, 66, 67, 65);
                    Send(port, 176 + channel, pedal, 127);
                    releases.Add((port, 176 + channel, pedal));
                    break;
                case 14:
                    Send(port, Any(160, 208, 224) + channel, key, random.Next(128));
                    break;
                case 15:
                    Send(port, 176 + channel, Any(1, 74, 120, 121, 123, 126, 127), 0);
                    break;
                case 16:
                    var master = Any(176, 191);
                    Send(port, master, 101, 0);
                    Send(port, master, 100, 6);
                    Send(port, master, 6, Any(0, 1, 7, 15));
                    break;
                case 17:
                    Release((port, 144 + channel, key));
                    break;
                default:
                    var (message, values) = Any(Changes);
                    var target = message == "/midi/map" ? "breath" : "";
                    host.Play($"{message} {Any(values.Split(' '))} {target}", blocks: 0);
                    break;
            }
            host.Run(Any(0, 0, 1));
            busiest = Math.Max(busiest, host.Synth.Voices);
        }
        while (releases.Count > 0)
            Release(Any([.. releases]));
        return busiest;
    }

    private sealed class ParsedMidiInput(MidiOutHost host) : Midi.IMidiReceiver
    {
        private readonly Midi.MidiParser parser = new();

        public void Send(byte[] bytes) => parser.Feed(bytes, this);

        public void Receive(ReadOnlySpan<byte> message)
        {
            host.Instrument.ReceiveMidi(2, message);
            host.Run(1);
        }
    }
}
