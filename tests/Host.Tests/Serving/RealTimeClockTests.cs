using static LiveScales.Live.Tests.ScsynthMessages;
using static LiveScales.Osc.OscData;

namespace LiveScales.Host.Tests.Serving;

public class RealTimeClockTests
{
    private static readonly byte[] Blip = Message("/note/play", "voice", "sine", "dur", 0.01f, "release", 0.005f);

    public static TheoryData<string> Protocols => ["keys", "ids", "nodes"];

    [Fact]
    public void Bundles_sent_with_100_ms_of_jitter_sound_evenly_spaced_within_5_samples()
    {
        var machine = new SimulatedMachine();
        var random = new Random(2);
        var heard = new List<float>();
        for (var beat = 0; beat < 200; beat++)
            machine.Send(3.2 + beat * 0.05, Blip, arrival: 3.08 + beat * 0.05 + 0.1 * random.NextDouble());
        machine.Run(10.5, heard);
        var onsets = new Sound([.. heard], [], 48000).Onsets(silenceSeconds: 0.01);
        var offGrid = onsets.Select((frame, beat) => frame - beat * 2400).ToList();
        Assert.Equal(200, onsets.Count);
        Assert.InRange(offGrid.Max() - offGrid.Min(), 0, 5);
        Assert.Equal(0, machine.Instrument.Status.LateBundles);
    }

    [Fact]
    public void Bundles_that_bear_one_tag_take_effect_in_the_order_in_which_they_came()
    {
        var machine = new SimulatedMachine { ReadingSeconds = 5e-6 };
        for (var group = 1000; group < 1040; group += 2)
        {
            var due = machine.Seconds + 0.2;
            machine.Send(due, Numbered(21, group, 0, 1));
            machine.Send(due, Numbered(9, "sine", group + 1, 0, group), arrival: machine.Seconds + 0.001);
            machine.Run(0.3);
        }
        Assert.Empty(machine.Errors);
        Assert.Equal(20, machine.Onsets.Count);
    }

    [Theory]
    [InlineData(800, 3600)]
    [InlineData(-800, 120)]
    public void Onsets_stay_within_1_ms_of_their_tags_on_a_device_that_drifts(double ppmFast, int seconds)
    {
        var machine = new SimulatedMachine(rate: 16000, ppmFast);
        var tags = Enumerable.Range(0, seconds / 10).Select(note => 23.1 + 10 * note).ToList();
        // Some are sent 20 s ahead, in which time the device gains or loses 16 ms.
        foreach (var (index, tag) in tags.Index())
            machine.Send(tag, Blip, arrival: tag - (index % 2 == 0 ? 20 : 0.1));
        machine.Run(seconds + 20);
        Assert.Equal(tags, machine.Onsets, (tag, onset) => Math.Abs(onset - tag) < 0.001);
    }

    [Theory]
    [InlineData(40, true)]
    [InlineData(-40, true)]
    [InlineData(40, false)]
    [InlineData(-40, false)]
    public void A_step_of_the_wall_clock_strands_no_note(double step, bool senderSteps)
    {
        foreach (var protocol in Protocols)
        {
            var machine = new SimulatedMachine();
            PlayThrough(machine, protocol, () => machine.WallStep = step, senderSteps ? step : 0);
        }
    }

    [Theory]
    [InlineData(3600, true)]
    [InlineData(3600, false)]
    [InlineData(0.5, true)]
    public void A_sleep_strands_no_note(double seconds, bool isCounted)
    {
        foreach (var protocol in Protocols)
        {
            var machine = new SimulatedMachine();
            PlayThrough(machine, protocol, () => machine.Sleep(seconds, isCounted), 0);
        }
    }

    [Fact]
    public void A_late_bundle_plays_at_once_and_is_counted()
    {
        var machine = new SimulatedMachine();
        var now = machine.Seconds;
        machine.Send(now - 1, Blip);
        machine.Run(0.1);
        Assert.InRange(Assert.Single(machine.Onsets) - now, 0, 0.006);
        Assert.Equal(1, machine.Instrument.Status.LateBundles);
    }

    [Fact]
    public void A_tag_far_ahead_is_refused_with_the_skew()
    {
        var machine = new SimulatedMachine();
        machine.Send(machine.Seconds + 3600.25, Blip);
        machine.Run(0.1);
        Assert.StartsWith("/error /note/play the time tag is 3600.25 s ahead", Assert.Single(machine.Errors));
        Assert.Equal(0, machine.Instrument.Schedule.Count);
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public void A_full_queue_refuses_notes_and_still_takes_releases(string protocol)
    {
        var machine = new SimulatedMachine();
        machine.Send(3, On(protocol, 1));
        for (var note = 0; note < 2000; note++)
            machine.Send(20, Blip);
        machine.Send(4, Off(protocol, 1), arrival: 3.1);
        machine.Run(0.5);
        Assert.Equal((1, 769), (machine.Instrument.Synth.Voices, machine.Instrument.Schedule.Count));
        Assert.Equal(2000 - 768, machine.Errors.Count);
        machine.Run(1);
        Assert.Equal(0, machine.Instrument.Synth.Voices);
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public void A_release_that_arrives_before_its_scheduled_note_still_ends_it(string protocol)
    {
        foreach (var ahead in new[] { 0.03, 0.2, 5 })
        {
            var machine = new SimulatedMachine();
            machine.Send(machine.Seconds + ahead, On(protocol, 1));
            machine.Send(0, Off(protocol, 1), arrival: machine.Seconds + 0.001);
            machine.Run(ahead + 0.5);
            Assert.Equal((0, 0), (machine.Instrument.Synth.Voices, machine.Instrument.Scsynth.Tree.Synths));
        }
    }

    /// <summary>
    /// Plays overlapping notes, sent 0.2 s ahead, for a second either side of an upset. A second after it, a note
    /// that is tagged by the machine's wall clock must be on time.
    /// </summary>
    private static void PlayThrough(SimulatedMachine machine, string protocol, Action upset, double senderStep)
    {
        for (var note = 1; note <= 40; note++)
        {
            if (note == 21)
                upset();
            var due = machine.Seconds + 0.2 + (note >= 21 ? senderStep : 0);
            if (note <= 35)
                machine.Send(due, On(protocol, note));
            if (note > 5)
                machine.Send(due, Off(protocol, note - 5));
            machine.Run(0.04);
        }
        var oneSecondOn = machine.Seconds + 0.15;
        machine.Send(oneSecondOn + machine.WallStep, Blip);
        machine.Run(1);
        Assert.Contains(machine.Onsets, onset => Math.Abs(onset - oneSecondOn) < 0.001);
        Assert.Equal((protocol, 0), (protocol, machine.Instrument.Synth.Voices));
    }

    private static byte[] On(string protocol, int note) => protocol switch
    {
        "keys" => Message("/note/on", note, 100),
        "ids" => Message("/note/play", "id", note, "dur", 0),
        _ => Numbered(9, "default", 1000 + note, 0, 1),
    };

    private static byte[] Off(string protocol, int note) => protocol switch
    {
        "keys" => Message("/note/off", note),
        "ids" => Message("/note/release", note),
        _ => Numbered(15, 1000 + note, "gate", 0),
    };
}
