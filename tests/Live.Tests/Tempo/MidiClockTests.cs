using LiveScales.Engine.Blocks;
using LiveScales.Live.Tempo;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Tests.Tempo;

public class MidiClockTests
{
    private const int BlocksPerSecond = MidiOutHost.Rate / MidiOutHost.Block;

    private readonly MidiOutHost host = new();

    public MidiClockTests()
    {
        host.Instrument.Clock.Source = new ClockWithLookahead(new SimulatedClock(host.Synth));
        Clock.Change(new ClockChange(0) { DownbeatSeconds = 0, Tempo = 2 });
    }

    private TempoClock Clock => host.Instrument.Tempo;

    private List<(long Frame, byte Status)> Sent => host.External.Log.ConvertAll(sent => (sent.Frame, sent.Bytes[0]));

    [Fact]
    public void Ticks_go_out_evenly_between_a_start_and_a_stop()
    {
        Clock.Change(new ClockChange(1) { SendsMidi = true });
        Clock.Change(new ClockChange(3) { SendsMidi = false });

        host.Run(2 * BlocksPerSecond);

        Assert.Equal([250, .. Enumerable.Repeat<byte>(248, 48), 252], Sent.Select(sent => sent.Status));
        AssertFrames([24000, .. Enumerable.Range(0, 48).Select(tick => 24000 + 1000 * tick), 72000]);
    }

    [Fact]
    public void A_tempo_that_is_set_ahead_moves_no_tick_before_its_beat()
    {
        Clock.Change(new ClockChange(0) { SendsMidi = true });
        Clock.Change(new ClockChange(1) { Tempo = 4 });
        Clock.Change(new ClockChange(2) { SendsMidi = false });

        host.Run(BlocksPerSecond);

        var slow = Enumerable.Range(0, 24).Select(tick => 1000 * tick);
        var fast = Enumerable.Range(0, 24).Select(tick => 24000 + 500 * tick);
        AssertFrames([0, .. slow, .. fast, 36000]);
    }

    [Fact]
    public void A_start_that_is_called_off_is_not_sent()
    {
        Clock.Change(new ClockChange(4) { SendsMidi = true });
        Clock.Change(new ClockChange(1) { SendsMidi = false });

        host.Run(3 * BlocksPerSecond);

        Assert.Equal(252, Assert.Single(Sent).Status);
    }

    [Fact]
    public void Ticks_go_on_when_the_worker_dies_and_end_with_a_panic()
    {
        Clock.Change(new ClockChange(0) { SendsMidi = true });
        host.Instrument.ForgetWorker();
        host.Run(BlocksPerSecond);
        Assert.Equal(48, Sent.Count(sent => sent.Status == 248));

        host.Play("/panic", BlocksPerSecond);

        Assert.Equal(252, Sent.Last(sent => sent.Status >= 248).Status);
    }

    [Fact]
    public void A_jittery_leader_is_followed_from_its_start_until_it_stops()
    {
        const double StartSeconds = 0.7;
        const double BeatSeconds = 60 / 140.0;
        var jitter = new Random(1);
        Clock.ScriptLeadSeconds = 0.2;
        Clock.Change(new ClockChange(0) { FollowsMidi = true });
        ReceiveAt(StartSeconds, 0xFA);

        for (var tick = 0; tick < 24 * 16; tick++)
        {
            ReceiveAt(StartSeconds + tick * BeatSeconds / 24 + 0.002 * (jitter.NextDouble() - 0.5), 0xF8);
            var beat = tick / 24;
            if (beat >= 4 && tick % 24 == 0)
                Assert.Equal(StartSeconds + beat * BeatSeconds, Clock.SecondsAt(4 + beat), 0.005);
        }

        Assert.Equal(4, Clock.State.FirstBarBeat);
        Assert.False(Clock.State.IsLeaderStopped);
        host.Instrument.ReceiveMidi(0, [0xFC]);
        Assert.True(Clock.State.IsLeaderStopped);
    }

    [Fact]
    public void Ticks_are_ignored_until_the_clock_is_set_to_follow()
    {
        var before = Clock.State;
        for (var tick = 0; tick < 24; tick++)
            ReceiveAt(0.01 * tick, 0xF8);
        Assert.Equal(before, Clock.State);
    }

    [Fact]
    public void Following_and_sending_make_no_garbage()
    {
        var server = new SimulatedHost();
        var change = new ClockChange(0) { DownbeatSeconds = 0, FollowsMidi = true, SendsMidi = true };
        server.Instrument.Tempo.Change(change);
        byte[][] ticks = [.. Enumerable.Repeat(OscData.Message("/midi", 248), 100)];

        Assert.Equal(0, server.GarbageOf(ticks));
        Assert.Equal(1 / (24 * 0.05), server.Instrument.Tempo.State.Line.Tempo, 0.01);
    }

    private void AssertFrames(int[] expected) => Assert.Equal(expected, Sent.Select(sent => (int)sent.Frame));

    /// <summary>Plays up to a time, to the frame, and takes one byte of MIDI.</summary>
    private void ReceiveAt(double seconds, byte status)
    {
        var frames = (int)(host.Instrument.Clock.FrameAt(seconds) - host.Synth.Frame);
        host.Synth.Render(new AudioBuffer(AudioBuffer.Stereo, Math.Max(frames, 1)).Block);
        host.Instrument.ReceiveMidi(0, [status]);
    }

    /// <summary>Looks further ahead than a block, as a server's clock does.</summary>
    private sealed class ClockWithLookahead(IClock clock) : IClock
    {
        public double Now => clock.Now;

        public double Lookahead => 0.05;

        public long FrameAt(double seconds) => clock.FrameAt(seconds);

        public double SecondsAt(OscTime tag) => clock.SecondsAt(tag);
    }
}
