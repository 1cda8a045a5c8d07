using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Formants;
using static LiveScales.Engine.Models.Formant.FormantParameters;
using static LiveScales.Engine.Parameters.CommonParameters;

namespace LiveScales.Engine.Tests;

public class KernelTests
{
    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(16)]
    public void Every_width_matches_the_scalar_model(int lanes)
    {
        const int Frames = 4800;
        var synth = new Synth(48000, 64, lanes);
        var expected = ScalarModel.Sine(1000, 48000, Frames);
        synth.With(Rig.Note(0, (Freq, 1000), (CommonParameters.Voice, VoiceModels.NumberOf("sine")), (Attack, 0), (Amp, 0.01)));
        for (var vowel = 0; vowel < 25; vowel++)
        {
            var hz = 70 * Math.Pow(1.12, vowel);
            synth.With(Rig.Note(0, (Freq, hz), (FormantParameters.Vowel, vowel), (Attack, 0), (Amp, 0.01)));
            expected =
                [.. expected.Zip(ScalarModel.Formant(FormantTable.Vowels[vowel], hz, 48000, Frames), (a, b) => a + b)];
        }

        var sound = synth.Play(0.1);

        // The attack takes the first tick. The rest differs only by the rounding of floats.
        var error = Enumerable.Range(32, Frames - 32).Max(n => Math.Abs(sound.Left[n] - 0.01 * expected[n]));
        Assert.InRange(Sound.Decibels(error / sound.Peak), -200, -50);
    }

    [Fact]
    public void The_widths_agree_on_a_busy_piece()
    {
        using var buffer = Rig.Recording();
        var sounds =
            Array.ConvertAll([4, 8, 16], lanes => new Synth(48000, 64, lanes).With(Rig.Medley(1, buffer)).Play(0.5));

        Assert.True(sounds[0].Peak > 0.05);
        Assert.All(sounds[1..], sound =>
            Assert.InRange(sound.DistanceFrom(sounds[0]), 0, 1e-6));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Block_size_changes_no_sample(int seed)
    {
        using var buffer = Rig.Recording();
        Sound Render(params int[] blocks) => new Synth(48000, 16).With(Rig.Medley(seed, buffer)).Play(0.7, blocks);
        var usual = Render(128);

        Assert.All([Render(1), Render(37, 5, 1000), Render(33600)], other =>
        {
            Assert.Equal(usual.Left, other.Left);
            Assert.Equal(usual.Right, other.Right);
        });
    }

    [Theory]
    [InlineData(8000)]
    [InlineData(44100)]
    [InlineData(48000)]
    [InlineData(96000)]
    [InlineData(192000)]
    public void Extreme_parameters_give_finite_output_within_full_scale(int rate)
    {
        var random = new Random(rate);
        using var buffer = Rig.Recording();
        NoteSettings Extremes() => Rig.Settings([
            .. NoteParameters.All.OrderBy(_ => random.Next()).Take(12)
                .Where(info => info != Id && info != Unison)
                .Select(info => (info, random.Next(4) switch { 0 => info.Min, 1 => info.Max,
                    2 => Math.Max(info.Min, 1e-40), _ => info.Default })),
            (CommonParameters.Voice, random.Next(4)), (Id, 1)]);
        var loudest = 0.0;
        for (var trial = 0; trial < 12; trial++)
        {
            var synth = new Synth(rate, 16).With(Command.SetBuffer(0, buffer));
            for (var note = 0; note < 8; note++)
            {
                synth.With(Command.Play(Extremes()).At(random.Next(500)));
                synth.With(Command.SetNote(1, Extremes()).At(random.Next(1000, 3000)));
            }
            synth.With(Command.Panic().At(4000));

            var sound = synth.Play(4000.0 / rate + 0.05, 1, 17, 333);

            Assert.All(sound.Left.Concat(sound.Right),
                sample => Assert.True(sample == 0 || (float.IsNormal(sample) && Math.Abs(sample) <= 1)));
            Assert.Equal(0, synth.Voices);
            loudest = Math.Max(loudest, sound.Peak);
        }
        Assert.True(loudest > 0.5);
    }

    [Fact]
    public void A_voice_that_stops_being_finite_is_the_only_one_silenced()
    {
        var synth = new Synth(48000).With(Rig.Note(0, (Freq, 440), (CommonParameters.Voice, VoiceModels.NumberOf("sine"))),
            Rig.Note(0, (Freq, 100), (Reverb, 1)));
        synth.Play(0.1);

        synth.Sounding[1].Lane[FormantRows.Previous] = float.NaN;
        var after = synth.Play(0.5);

        Assert.Equal(1, synth.Voices);
        Assert.All(after.Left, sample => Assert.True(float.IsFinite(sample)));
        Assert.Equal(0.1 * Math.Sqrt(0.5), after.From(0.1).AmplitudeAt(440), 0.003);
    }

    [Fact]
    public void Rendering_allocates_nothing()
    {
        using var buffer = Rig.Recording();
        var output = new AudioBuffer(2, 128);
        long Busy(int seed)
        {
            var synth = new Synth(48000, 8).With([
                .. Rig.Medley(seed, buffer), Command.ReceiveMidi(new(0, 0x90, 60, 100)), Command.ReceiveMidi(new(0, 0xE0, 0, 0)),
                Command.ChangeSettings(
                    new() { Delay = new(1.9, 0.4), Reverb = new(9, 0.3) }, SettingGroups.Delay | SettingGroups.Reverb),
                Command.Panic().At(15000)]);
            return Allocation.Of(() =>
            {
                for (var block = 0; block < 150; block++)
                    synth.Render(output.Block);
                synth.Shed(2);
            });
        }
        Busy(1);

        Assert.Equal(0, Busy(2));
    }

    [Fact]
    public void Shedding_takes_the_quietest_voices()
    {
        var synth = new Synth(48000)
            .With(Enumerable.Range(1, 20).Select(i => Rig.Note(0, (Id, i), (Amp, 0.001 * (i * 7 % 20 + 1)))));
        synth.Play(0.05);

        synth.Shed(15);
        synth.Play(0.05);

        Assert.Equal([16, 17, 18, 19, 20],
            synth.Sounding.ToArray().Select(voice => Math.Round(voice.Settings[Amp] * 1000)).Order());
    }
}
