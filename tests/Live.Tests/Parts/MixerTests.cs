using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Mixer;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Tests.Parts;

public class MixerTests
{
    private const int Rate = 48000;
    private const int Channels = 6;
    private const double Centre = 0.1 * 0.70710678;

    private const string Band = "/parts/add bass; /parts/add pad; /part/*/set voice sine dur 9; /note/play key 72; "
        + "/part/bass/note/play key 48; /part/pad/note/play key 62";

    private static readonly int[] BandKeys = [72, 48, 62];

    private readonly Synth synth = new(Rate, voices: 64, channels: Channels);
    private readonly LiveInstrument instrument;

    public MixerTests() => instrument = new LiveInstrument(synth, new SimulatedClock(synth), scheduleChunks: 64);

    private static Sound PairOf(AudioBlock block, int firstChannel) =>
        new(block[firstChannel].ToArray(), block[firstChannel + 1].ToArray(), Rate);

    private static double[] LevelsOfBand(Sound sound) =>
        Array.ConvertAll(BandKeys, key => Math.Round(sound.From(0.1).AmplitudeAt(HeardChords.Hz(key)) / Centre, 2));

    private AudioBlock Play(string messages, double seconds = 0.3, AudioBlock stems = default, int block = int.MaxValue)
    {
        foreach (var line in messages.Split(';', StringSplitOptions.RemoveEmptyEntries))
            instrument.Submit(OscMessage.From(OscLine.Encode(line)), Origin.Local);

        var output = new AudioBuffer(Channels, (int)(seconds * Rate)).Block;
        for (var done = 0; done < output.Frames; done += Math.Min(block, output.Frames))
        {
            var frames = Math.Min(block, output.Frames - done);
            synth.Render(output.Slice(done, frames), stems.Slice(done, frames));
        }

        return output;
    }

    [Theory]
    [InlineData("/part/bass/mix level 0.5", 1, 0.5, 1)]
    [InlineData("/part/bass/mix/mute 1", 1, 0, 1)]
    [InlineData("/part/bass/mix mute 1; /part/bass/mix mute 0", 1, 1, 1)]
    [InlineData("/part/bass/mix solo 1", 0, 1, 0)]
    [InlineData("/part/bass/mix solo 1; /part/pad/mix solo 1 mute 1", 0, 1, 0)]
    [InlineData("/part/bass/mix solo 1; /parts/remove bass; /part/bass/panic", 1, 0, 1)]
    [InlineData("/part/bass/mix pan -1; /part/pad/mix pan 1", 1, 1.41, 0)]
    [InlineData("/part/bass/mix out 3", 1, 0, 1)]
    [InlineData("/part/bass/mix out 3; /part/bass/mix out 1", 1, 1, 1)]
    public void A_strip_changes_its_held_notes_without_a_click(string change, double main, double bass, double pad)
    {
        var before = PairOf(Play(Band), 0);

        var after = PairOf(Play(change), 0);

        Assert.Equal([main, bass, pad], LevelsOfBand(after));
        var joined = new Sound([.. before.Left, .. after.Left], [.. before.Right, .. after.Right], Rate);
        Assert.InRange(joined.SteepestStep, 0, 1.2 * before.SteepestStep);
    }

    [Fact]
    public void A_fader_that_moves_during_a_change_of_voice_makes_no_click()
    {
        var before = PairOf(Play("/set voice sine; /note/play key 36 dur 9"), 0);
        var dip = PairOf(Play("/set voice formant vowel bassU", seconds: 0.012), 0);

        var after = PairOf(Play("/part/main/mix level 0.99", seconds: 0.0082), 0);

        var joined = new Sound([.. dip.Left, .. after.Left], [.. dip.Right, .. after.Right], Rate);
        Assert.InRange(joined.SteepestStep, 0, 1.2 * before.SteepestStep);
    }

    [Fact]
    public void A_part_moves_to_its_pair_by_a_crossfade_however_fast_it_is_moved()
    {
        var steepest = PairOf(Play("/parts/add bass; /part/bass/note/play voice sine dur 9"), 0).SteepestStep;
        var heard = Enumerable.Range(0, Channels).Select(_ => new List<float>()).ToArray();

        foreach (var first in new[] { 3, 5, 2, 1, 3, 4, 4, 4, 4, 4, 4, 4 })
        {
            var output = Play($"/part/bass/mix out {first}", seconds: 0.007);
            for (var channel = 0; channel < Channels; channel++)
                heard[channel].AddRange(output[channel]);
        }

        Assert.All(heard, samples => Assert.InRange(new Sound([.. samples], [], Rate).SteepestStep, 0, 1.1 * steepest));
        Assert.Equal([false, false, false, true, true, false], heard.Select(samples => samples[^1] != 0));
    }

    [Fact]
    public void A_pan_at_the_end_takes_a_whole_choir_there()
    {
        var sound = PairOf(Play("/part/main/mix pan -1; /note/play unison 8 pan 0.5"), 0);

        Assert.True(sound.Rms > 0.01);
        Assert.InRange(sound.Swapped.Rms, 0, 1e-9);
    }

    [Fact]
    public void The_sends_of_a_strip_add_to_those_of_its_notes_and_come_after_its_level()
    {
        const string Note = "0 /note/play voice sine dur 0.05";

        var byStrip = CuePlayer.Render($"0 /part/main/mix level 0.5 reverb 0.1 delay 0.3\n{Note} reverb 0.1", 0.6);

        var byNote = CuePlayer.Render($"{Note} amp 0.05 reverb 0.2 delay 0.3", 0.6);
        Assert.InRange(byStrip.DistanceFrom(byNote), 0, 1e-7);
    }

    [Fact]
    public void The_stems_add_up_to_the_pairs_of_the_output()
    {
        var stems = new AudioBuffer(StemLayout.Channels, (int)(0.3 * Rate)).Block;

        var output = Play($"{Band}; /volume 0.5; /part/pad/mix out 3 reverb 0.5; /part/main/mix mute 1", stems: stems);

        Assert.Equal([0, 0.5, 0], LevelsOfBand(PairOf(stems, 2)));
        Assert.True(PairOf(stems, 2 * StemLayout.EffectsPair).Rms > 1e-3);
        for (var frame = 0; frame < output.Frames; frame++)
        {
            var sum = stems[0][frame] + stems[2][frame] + stems[4][frame] + stems[2 * StemLayout.EffectsPair][frame];
            Assert.Equal(output[0][frame] + output[2][frame], sum, 1e-7);
        }
    }

    [Fact]
    public void What_is_random_in_a_part_owes_nothing_to_the_others()
    {
        const string Choir = "/parts/add choir; /part/choir/mix out 3; /part/choir/note/play unison 5 breath 0.5";

        var among = PairOf(Play($"{Band}; /note/play unison 3; {Choir}"), 2);

        var alone = PairOf(new MixerTests().Play(Choir), 2);
        var renamed = PairOf(new MixerTests().Play(Choir.Replace("choir", "other")), 2);
        Assert.InRange(alone.DistanceFrom(among), 0, 1e-6);
        Assert.True(alone.DistanceFrom(renamed) > 0.01);
    }

    [Theory]
    [InlineData("")]
    [InlineData("/part/pad/mix out 2")]
    public void Parts_sound_the_same_at_any_block_size(string routing)
    {
        var whole = PairOf(Play($"{Band}; {routing}".TrimEnd(' ')), 0);

        var pieces = PairOf(new MixerTests().Play($"{Band}; {routing}".TrimEnd(' '), block: 37), 0);

        Assert.Equal(whole.Swapped.Left, pieces.Swapped.Left);
    }

    [Fact]
    public void Each_meter_reads_its_own_part_after_the_fader_and_falls_to_nothing()
    {
        Play($"{Band}; /part/bass/mix level 0.5; /part/pad/mix mute 1; /volume 0.1", seconds: 1);

        Assert.InRange(synth.PeakOfPart(0) / Centre, 0.85, 1.001);
        Assert.InRange(synth.PeakOfPart(1) / Centre, 0.42, 0.501);
        Assert.Equal(0, synth.PeakOfPart(2));
        Play("/panic", seconds: 4);
        Assert.Equal(0, synth.PeakOfPart(0));
    }

    [Fact]
    public void A_meter_that_is_watched_misses_no_short_note()
    {
        Play("/parts/add drum; /note/play amp 0 dur 99");
        for (var note = 0; note < 20; note++)
        {
            synth.PeakOfPart(1);

            // Each note is louder than the last, so none is hidden under a meter that is still falling.
            var message = $"/part/drum/note/play vowel bassA key 30 dur 0.001 release 0 velocity {9 + 6 * note}";
            var sound = PairOf(Play(message, seconds: 0.013), 0);

            Assert.InRange(synth.PeakOfPart(1) / sound.Peak, 0.9, 1.001);
            Play("", seconds: 0.4);
        }
    }
}
