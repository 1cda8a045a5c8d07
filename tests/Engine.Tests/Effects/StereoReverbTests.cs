using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Effects;
using LiveScales.Engine.Settings;

namespace LiveScales.Engine.Tests.Effects;

/// <summary>These tests feed a rack's reverb bus directly, and measure what it returns.</summary>
public class StereoReverbTests
{
    /// <summary>Most tests need no more than this rate, and run six times as fast for it.</summary>
    private const int LowRate = 8000;

    private static readonly ReverbSettings Usual = new EngineSettings().Reverb;

    private static readonly Dictionary<string, ReverbSettings> Changes = new()
    {
        ["longer"] = Usual with { Seconds = 30 },
        ["shorter"] = Usual with { Seconds = 0.1 },
        ["darker"] = Usual with { Damping = 1 },
        ["level"] = Usual with { Level = 0 },
        ["pre-delay"] = Usual with { PreDelaySeconds = 0.2431 },
        ["low cut"] = Usual with { LowCutHz = 2000 },
        ["modulation"] = Usual with { ModulationHz = 4 },
        ["everything"] = new(9, 0.9, Level: 0.5, PreDelaySeconds: 0, LowCutHz: 0, ModulationHz: 0),
    };

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    [Fact]
    public void Every_step_of_31_edo_is_as_loud_as_the_next_in_the_reverb_and_in_the_mix()
    {
        var reverbLevels = new List<double>();
        var mixLevels = new List<double>();
        for (var step = -15; step <= 16; step++)
        {
            var dry = Tone(Sound.StepHz(step, 31), seconds: 2.5);
            var wet = Render(Usual, seconds => 0.3 * dry(seconds), 2.5);
            float[] Mixed(float[] side) => [.. side.Select((sample, i) => sample + (float)dry((double)i / LowRate))];
            var mix = new Sound(Mixed(wet.Left), Mixed(wet.Right), LowRate);
            reverbLevels.Add(Sound.Decibels(wet.From(1).Rms * Math.Sqrt(2)));
            mixLevels.Add(Sound.Decibels(mix.From(1).Rms * Math.Sqrt(2)));
        }

        Assert.All(reverbLevels, level => Assert.Equal(-6, level, 1.0));
        Assert.InRange(mixLevels.Max() - mixLevels.Min(), 0, 3);
    }

    [Theory]
    [InlineData(0.3, 48000)]
    [InlineData(2.5, LowRate)]
    [InlineData(2.5, 44100)]
    [InlineData(1, 192000)]
    [InlineData(30, LowRate)]
    public void At_any_rate_it_falls_in_its_time_and_returns_the_same_energy(double decay, int rate)
    {
        var settings = Usual with { Seconds = decay, Damping = 0, LowCutHz = 0 };

        var wet = Render(settings, seconds => seconds * rate < 1.5 ? Math.Sqrt(0.5) : 0, 1.2 * decay, rate);

        Assert.Equal(Sound.Decibels(0.5 / 0.3), 10 * Math.Log10(Energy(wet) * rate / 2), 0.1);
        Assert.InRange(2 * (SecondsToFall(wet, 35) - SecondsToFall(wet, 5)) / decay, 0.85, 1.15);
    }

    [Fact]
    public void Damping_darkens_alike_at_every_rate()
    {
        static double Loss(double hz, int rate) => 10 * Math.Log10(
            Energy(Render(Usual with { Seconds = 1, Damping = 1 }, Tone(hz, 0.01), 1, rate))
            / Energy(Render(Usual with { Seconds = 1, Damping = 0 }, Tone(hz, 0.01), 1, rate)));

        Assert.InRange(Loss(300, 48000), -1, 0);
        Assert.InRange(Loss(4000, 48000), -20, -9);
        Assert.Equal(Loss(4000, 48000), Loss(4000, 96000), 1.5);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.25)]
    public void Nothing_returns_before_the_pre_delay(double preDelay) => Assert.Equal(
        preDelay * LowRate, Render(Usual with { PreDelaySeconds = preDelay }, _ => 1, 0.3).Onset);

    [Theory]
    [InlineData(100, -24.1)]
    [InlineData(400, -3)]
    [InlineData(1600, 0)]
    public void The_low_cut_falls_by_12_decibels_an_octave(double hz, double decibels)
    {
        double EnergyWith(double cutHz) =>
            Energy(Render(Usual with { Seconds = 0.5, LowCutHz = cutHz }, Tone(hz, 1), 1).From(0.6));

        Assert.Equal(decibels, 10 * Math.Log10(EnergyWith(400) / EnergyWith(0)), 0.3);
    }

    [Fact]
    public void Modulation_moves_a_pitch_by_its_rate_and_no_further()
    {
        var wet = Render(Usual with { Seconds = 1, ModulationHz = 2 }, Tone(440, 5), 5).From(1);

        var movedPower = (Math.Pow(wet.AmplitudeAt(438), 2) + Math.Pow(wet.AmplitudeAt(442), 2)) / 2;

        Assert.Equal(1, movedPower / (wet.Rms * wet.Rms), 0.001);
    }

    [Fact]
    public void The_reverbs_of_two_notes_add_up_to_the_reverb_of_both()
    {
        var early = Tone(300, 0.2);
        static double Late(double seconds) => seconds > 0.31 ? Tone(470, 0.5)(seconds) : 0;

        var both = Render(Usual, seconds => early(seconds) + Late(seconds), 1);

        var sum = Render(Usual, early, 1).Left.Zip(Render(Usual, Late, 1).Left, (a, b) => a + b).ToArray();
        Assert.InRange(both.DistanceFrom(new Sound(sum, sum, LowRate)), 0, 1e-5);
    }

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void A_change_makes_no_click_and_is_the_same_at_any_block_size(string name)
    {
        Sound Changed(ReverbSettings settings, params int[] blocks) => new Performance()
            .Play("voice sine freq 110 attack 0.1 reverb 1")
            .At(0.5021).Change(SettingGroups.Reverb, new() { Reverb = settings })
            .At(0.5203).Change(SettingGroups.Reverb, new() { Reverb = settings with { Damping = 0.95 } })
            .Render(0.8, blocks).From(0.45);

        var sound = Changed(Changes[name]);

        Assert.NotEqual(Changed(Usual).Left, sound.Left);
        Assert.Equal(sound.Left, Changed(Changes[name], 1, 7, 500).Left);
        // A tone of this level can bend no more sharply than this at 110 Hz, with some room for a fade's corners.
        var sharpestBend = Enumerable.Range(1, sound.Left.Length - 2)
            .Max(i => Math.Abs(sound.Left[i - 1] - 2 * sound.Left[i] + sound.Left[i + 1]));
        Assert.InRange(sharpestBend, 0, 10 * sound.Peak * Math.Pow(Math.Tau * 110 / 48000, 2));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    public void A_tail_keeps_its_level_and_its_pitch_through_a_change_of_decay(double decay)
    {
        static Sound Tail(double newDecay) => new Performance()
            .Play("voice sine freq 440 dur 0.3 release 0.05 reverb 1")
            .At(0.6).Change(SettingGroups.Reverb, new() { Reverb = Usual with { Seconds = newDecay } })
            .Render(1);

        var changed = Tail(decay);

        var unchanged = Tail(Usual.Seconds);
        Assert.Equal(0, 10 * Math.Log10(Energy(changed.From(0.6, 0.7)) / Energy(unchanged.From(0.6, 0.7))), 4.0);
        Assert.InRange(Sound.Cents(CentreHz(changed.From(0.65)), CentreHz(unchanged.From(0.65))), -10, 10);
    }

    [Fact]
    public void A_tail_that_was_turned_down_has_died_when_it_is_turned_up_again()
    {
        var sound = new Performance()
            .Change(SettingGroups.Reverb, new() { Reverb = Usual with { Seconds = 0.5, Level = 0 } })
            .Play("voice sine dur 0.05 release 0.01 reverb 1")
            .At(1).Change(SettingGroups.Reverb, new() { Reverb = Usual with { Seconds = 0.5 } })
            .Play("amp 1e-6 reverb 1")
            .Render(1.2);

        Assert.Equal(0, sound.From(0.1, 1).Peak);
        Assert.InRange(sound.From(1).Peak, 0, 1e-4);
    }

    [Fact]
    public void A_reverb_that_is_kept_running_falls_to_zero_without_subnormal_numbers()
    {
        var wet = Render(Usual with { Seconds = 0.2 }, Tone(300, 0.01), 2);

        Assert.DoesNotContain(wet.Left, float.IsSubnormal);
        Assert.Equal(0, wet.From(1.5).Peak);
    }

    private static Func<double, double> Tone(double hz, double seconds) =>
        time => time < seconds ? Math.Sin(Math.Tau * hz * time) : 0;

    private static double Energy(Sound sound) =>
        (Math.Pow(sound.Rms, 2) + Math.Pow(sound.Swapped.Rms, 2)) * sound.Seconds;

    /// <summary>Finds the centre of the power that lies near 440 Hz, in both channels.</summary>
    private static double CentreHz(Sound sound)
    {
        double PowerAt(int hz) => Math.Pow(sound.AmplitudeAt(hz), 2) + Math.Pow(sound.Swapped.AmplitudeAt(hz), 2);
        var spectrum = Enumerable.Range(410, 61).Select(hz => (Hz: hz, Power: PowerAt(hz))).ToList();
        return spectrum.Sum(line => line.Hz * line.Power) / spectrum.Sum(line => line.Power);
    }

    /// <summary>Finds when the energy that is still to come has fallen so far, as a room is measured.</summary>
    private static double SecondsToFall(Sound sound, double decibels)
    {
        var wanted = Energy(sound) * sound.Rate * Math.Pow(10, -decibels / 10);
        var frame = sound.Left.Length;
        var remaining = 0.0;
        while (remaining < wanted)
        {
            frame--;
            remaining += Math.Pow(sound.Left[frame], 2) + Math.Pow(sound.Right[frame], 2);
        }
        return (double)frame / sound.Rate;
    }

    /// <summary>Sends a function of time to both sides of the reverb, from its first sound on.</summary>
    private static Sound Render(ReverbSettings settings, Func<double, double> input, double seconds, int rate = LowRate)
    {
        var rack = new EffectRack(rate, new EngineSettings { Reverb = settings });
        Bus[] buses = [new(), new(), new()];
        var output = new AudioBuffer(AudioBuffer.Stereo, (int)(seconds * rate)).Block;
        for (var now = 0; now < output.Frames; now += Tick.Frames)
        {
            var sent = buses[Bus.Reverb].First(Math.Min(Tick.Frames, output.Frames - now));
            for (var i = 0; i < sent.Frames; i++)
                sent[0][i] = (float)input((double)(now + i) / rate);
            sent[0].CopyTo(sent[1]);
            buses[Bus.Reverb].IsUsed |= sent[0].ContainsAnyExcept(0);
            rack.Process(now, buses, output.Slice(now, sent.Frames));
        }
        return new Sound(output[0].ToArray(), output[1].ToArray(), rate);
    }
}
