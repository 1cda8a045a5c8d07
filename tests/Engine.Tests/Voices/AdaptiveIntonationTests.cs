using LiveScales.Engine.Settings;

namespace LiveScales.Engine.Tests.Voices;

public class AdaptiveIntonationTests
{
    private readonly Performance performance = new Performance(voices: 512).Set("voice sine release 0.01");

    [Theory]
    [InlineData(5, new[] { 60, 64, 67 }, new[] { 4, 5, 6 })]
    [InlineData(5, new[] { 57, 60, 64 }, new[] { 10, 12, 15 })]
    [InlineData(5, new[] { 52, 60, 67, 72 }, new[] { 5, 8, 12, 16 })]
    [InlineData(7, new[] { 60, 64, 67, 70 }, new[] { 4, 5, 6, 7 })]
    [InlineData(3, new[] { 60, 64, 67 }, new[] { 64, 81, 96 })]
    [InlineData(13, new[] { 60, 62, 67 }, new[] { 8, 9, 12 })]
    [InlineData(13, new[] { 57, 60, 64 }, new[] { 10, 12, 15 })]
    public void A_chord_settles_on_its_ratios(int primeLimit, int[] keys, int[] ratios)
    {
        foreach (var key in keys)
            performance.Play($"key {key} dur 1.2");
        performance.At(0.2);
        var sound = Adapt(1, primeLimit).Render(1.2).From(0.4);
        var lowest = sound.PitchNear(Sound.StepHz(keys[0] - 60));

        sound.HasPitches(0.01, [.. ratios.Select(term => lowest * term / ratios[0])]);
    }

    [Fact]
    public void A_chord_played_a_key_at_a_time_keeps_its_root_on_the_tuning() =>
        Adapt(1).Midi(144, 60, 90).At(0.05).Midi(144, 67, 90).At(0.1).Midi(144, 64, 90).Render(1)
            .From(0.3).HasPitches(0.01, Sound.StepHz(0), Sound.StepHz(0) * 1.25, Sound.StepHz(0) * 1.5);

    [Fact]
    public void Turning_it_off_returns_the_notes_to_the_tuning()
    {
        Adapt(1).Play("key 60").Play("key 64").At(0.2);

        Adapt(0).Render(1).From(0.3).HasPitches(0.01, Sound.StepHz(4));
    }

    [Fact]
    public void A_cluster_of_hundreds_of_pitches_is_tuned_by_its_newest_twelve()
    {
        Adapt(1, primeLimit: 13);
        for (var i = 0; i < 400; i++)
            performance.Play($"key {60 + i * 0.0291} amp 0.001");
        performance.Render(0.05);

        var moves = performance.Synth.Sounding.ToArray()
            .Select(voice => Math.Abs(1200 * (Math.Log2(voice.Hz) - voice.WrittenPitch))).ToList();
        Assert.InRange(moves.Count(cents => cents > 1e-6), 1, 12);
        Assert.InRange(moves.Max(), 0, 35);
    }

    private Performance Adapt(double amount, int primeLimit = 5) =>
        performance.Change(PartSettingGroups.Adaptive, new() { Adaptive = new(amount, primeLimit, DriftCents: 5) });
}
