using LiveScales.Engine.Commands;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models;
using LiveScales.Engine.Models.Saw;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Formants;

namespace LiveScales.Engine.Tests.Models;

public class SimdRendererTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(16)]
    public void Every_width_matches_the_scalar_model(int lanes)
    {
        const int Frames = 4800;
        var performance = new Performance(lanes: lanes).Set("attack 0 amp 0.01").Play("freq 1000 voice sine");
        var expected = ScalarModel.Sine(1000, 48000, Frames);
        for (var vowel = 0; vowel < 25; vowel++)
        {
            var hz = 70 * Math.Pow(1.12, vowel);
            performance.Play($"freq {hz} vowel {vowel}");
            var voice = ScalarModel.Formant(FormantTable.Vowels[vowel], hz, 48000, Frames);
            expected = [.. expected.Zip(voice, (a, b) => a + b)];
        }

        var sound = performance.Render(0.1);

        // The attack takes the first tick. The rest differs only by the rounding of floats.
        var error = Enumerable.Range(32, Frames - 32).Max(n => Math.Abs(sound.Left[n] - 0.01 * expected[n]));
        Assert.InRange(Sound.Decibels(error / sound.Peak), -200, -50);
    }

    [Fact]
    public void The_widths_agree_on_a_busy_piece()
    {
        using var buffer = Medley.StereoRecording();
        Sound Render(int lanes) => new Performance(lanes: lanes).PlayMedley(1, buffer).Render(0.5);
        var narrowest = Render(4);

        Assert.True(narrowest.Peak > 0.05);
        Assert.All([Render(8), Render(16)], sound => Assert.InRange(sound.DistanceFrom(narrowest), 0, 1e-6));
    }

    [Theory]
    [InlineData("formant")]
    [InlineData("sine")]
    [InlineData("saw")]
    [InlineData("triangle")]
    [InlineData("pulse")]
    public void Notes_start_on_their_sample(string voice)
    {
        int[] frames = [0, 4801, 9631, 14417, 19232];
        var performance = new Performance();
        foreach (var frame in frames)
            performance.AtFrame(frame).Play($"voice {voice} dur 0.03 release 0.01");

        var onsets = performance.RenderToEnd().Onsets();

        Assert.Equal(frames.Length, onsets.Count);
        Assert.All(onsets.Zip(frames), onset => Assert.InRange(onset.First - onset.Second, 0, 1));
    }

    [Theory]
    [InlineData("vowel sopranoA", 1046.5, 44100, -90)]
    [InlineData("vowel sopranoA", 1046.5, 48000, -90)]
    [InlineData("vowel tenorE", 3517, 48000, -80)]
    [InlineData("vowel tenorE", 9001, 48000, -90)]
    [InlineData("voice saw", 1046.5, 48000, -60)]
    [InlineData("voice saw", 9001, 48000, -90)]
    [InlineData("voice triangle", 1046.5, 48000, -80)]
    [InlineData("voice triangle", 3517, 44100, -70)]
    [InlineData("voice triangle", 9001, 48000, -90)]
    [InlineData("voice pulse", 1046.5, 48000, -60)]
    [InlineData("voice pulse width 0.2", 3517, 44100, -60)]
    [InlineData("voice pulse width 0.2", 9001, 48000, -90)]
    [InlineData("voice sine", 1046.5, 48000, -90)]
    public void Aliases_are_far_below_the_note(string voice, double hz, int rate, double limitDb)
    {
        var sound = new Performance(rate).Play($"freq {hz} {voice}").Render(0.7).From(0.2);
        var aliases =
            from harmonic in Enumerable.Range((int)(rate / 2 / hz) + 1, (int)(3 * rate / hz))
            let folded = Math.Abs(harmonic * hz - rate * Math.Round(harmonic * hz / rate))
            where Math.Abs(folded - hz * Math.Round(folded / hz)) > 15
            select sound.AmplitudeAt(folded);

        // The window's own leakage is 92 dB down, so that is as far as this can see.
        Assert.InRange(Sound.Decibels(aliases.Max() / sound.AmplitudeAt(hz)), -300, limitDb);
    }

    [Fact]
    public void Models_that_come_and_go_together_sound_as_the_sum_of_each_alone()
    {
        using var buffer = Medley.StereoRecording();
        Sound Render(Func<int, bool> playsModel)
        {
            var random = new Random(5);
            var performance = new Performance(voices: 128, lanes: 4).Post(Command.SetBuffer(0, buffer));
            for (var note = 0; note < 120; note++)
            {
                var model = note % VoiceModels.Names.Length;
                var settings = $"voice {model} key {random.Next(40, 90)} dur {random.NextDouble() / 10}";
                // Every note starts on a tick, so that none divides another's tick.
                performance.AtFrame(Tick.Frames * random.Next(400));
                if (playsModel(model))
                    performance.Play($"{settings} amp 0.01 release 0.02 human 0");
            }
            return performance.Render(0.5);
        }

        var together = Render(_ => true);
        var apart = VoiceModels.Names.Select((_, alone) => Render(model => model == alone)).ToList();

        Assert.All(apart, sound => Assert.True(sound.Peak > 0.005));
        Assert.All(together.Left, (sample, i) => Assert.Equal(apart.Sum(sound => sound.Left[i]), sample, 1e-6));
    }

    [Fact]
    public void More_models_take_next_to_no_more_memory()
    {
        var extra = Enumerable.Range(0, 20).Select(i => new VoiceModelDefinition($"saw{i}", () => new SawModel()));
        var crowded = new ModelRegistry([.. VoiceModels.Registry.Definitions, .. extra]);
        static double Bytes(ModelRegistry registry) =>
            Allocation.Of(() => VoiceRenderer.Create(registry, 8, 8192, 48000));
        Bytes(crowded);

        Assert.InRange(Bytes(crowded) / Bytes(VoiceModels.Registry), 1, 1.06);
    }
}
