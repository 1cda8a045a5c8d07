using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Live.Tempo;
using LiveScales.Theory.Timing;

namespace LiveScales.Live.Tests.Tempo;

public class DelayTempoTests
{
    private readonly SimulatedHost host = new();

    public DelayTempoTests() => Clock.Change(new ClockChange(0) { DownbeatSeconds = 0, Tempo = 2 });

    private TempoClock Clock => host.Instrument.Tempo;

    [Theory]
    [InlineData("/delay/beats 0.75", 0.375)]
    [InlineData("/delay/beats 4", 2)]
    [InlineData("/delay/beats 12", 1.5)]
    [InlineData("/delay 0.1; /delay/beats 1; /delay/beats 0", 0.1)]
    [InlineData("/delay/beats 1; /delay 0.2", 0.2)]
    public void The_echo_comes_after_its_beats_or_a_half_of_them_that_fits(string messages, double seconds)
    {
        foreach (var line in messages.Split(';'))
            host.Send(OscLine.Encode(line));

        Assert.Equal(seconds, EchoSeconds(), 1e-9);
    }

    [Fact]
    public void A_new_tempo_is_followed_from_its_beat()
    {
        host.Send("/delay/beats", 0.25f);
        Clock.Change(new ClockChange(2) { Tempo = 4 });

        Assert.Equal(0.125, EchoSeconds(), 1e-9);
        host.Play(1);
        Assert.Equal(0.0625, EchoSeconds(), 1e-9);
    }

    [Fact]
    public void A_tempo_that_is_replaced_just_before_its_beat_is_not_followed()
    {
        host.Send("/delay/beats", 0.25f);
        Clock.Change(new ClockChange(0.15) { Tempo = 4 });
        host.PlayBlock();

        Clock.Change(new ClockChange(0.05) { Tempo = 1 });

        Assert.Equal(0.25, EchoSeconds(), 1e-9);
    }

    [Fact]
    public void A_new_engine_is_told_the_tempo()
    {
        host.Send("/delay/beats", 0.25f);
        host.PlayBlock();

        host.Instrument.MoveTo(new Synth(SimulatedHost.Rate, voices: 64));

        Assert.Equal(0.125, EchoSeconds(), 1e-9);
    }

    [Fact]
    public void A_midi_clock_is_followed_and_its_jitter_is_not()
    {
        Clock.Change(new ClockChange(0) { FollowsMidi = true });

        foreach (var bpm in new[] { 97, 140 })
        {
            Assert.Equal(1, FollowMidiClock(bpm, seconds: 8)[^1] * 60 / bpm, 0.002);
            Assert.Empty(FollowMidiClock(bpm, seconds: 20));
        }
    }

    /// <summary>Plays a blip, and gives the time until its first echo.</summary>
    private double EchoSeconds()
    {
        host.Send("/panic");
        host.Play(0.1);
        host.Send(OscLine.Encode("/note/play voice sine freq 1000 attack 0 dur 0.01 release 0.001 delay 1"));
        var onsets = new List<int>();
        var left = Array.Empty<float>();
        while (onsets.Count < 2)
        {
            Assert.True(left.Length < 3 * SimulatedHost.Rate, "No echo comes.");
            left = [.. left, .. host.Play(0.3).Left];
            onsets = new Sound(left, left, SimulatedHost.Rate).Onsets();
        }
        return (double)(onsets[1] - onsets[0]) / SimulatedHost.Rate;
    }

    /// <summary>Sends ticks that are each up to 2.5 ms late, and lists the tempos that the engine is sent.</summary>
    private List<double> FollowMidiClock(double bpm, double seconds)
    {
        var tempos = new List<double>();
        var block = new AudioBuffer(AudioBuffer.Stereo, SimulatedHost.Rate / 400).Block;
        var start = host.Instrument.Clock.Now;
        var tickSeconds = 60 / bpm / MidiClockStatus.TicksPerBeat;
        for (var tick = 1; tick * tickSeconds <= seconds; tick++)
        {
            while (host.Instrument.Clock.Now < start + tick * tickSeconds)
            {
                host.Instrument.Synth.Render(block);
                host.Instrument.Tick();
                var sent = host.TakeCommands().Where(command => command.Kind == CommandKind.SetTempo);
                tempos.AddRange(sent.Select(command => command.BeatsPerSecond));
            }
            host.Instrument.ReceiveMidi(0, [MidiClockStatus.Tick]);
        }
        return tempos;
    }
}
