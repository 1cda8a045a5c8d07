using LiveScales.Engine.Commands;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using static LiveScales.Engine.Tests.Keys.SineKeys;
using static LiveScales.Testing.HeardChords;

namespace LiveScales.Engine.Tests.Keys;

public class MonoTests
{
    [Fact]
    public void Mono_goes_to_the_last_key_and_back_without_a_new_attack()
    {
        var sound = Sines().Set("attack 0.1").Midi(176, 126, 1, 144, 60, 100).At(0.5).Midi(144, 67, 100)
            .At(1).Midi(144, 67, 0).At(1.5).Midi(144, 60, 0).HasChords([60], [67], [60], []);

        for (var at = 0.49; at < 0.6; at += 0.005)
            Assert.Equal(sound.After(0).Peak, sound.From(at, at + 0.005).Peak, 1e-4);
    }

    [Fact]
    public void Portamento_takes_the_time_of_controller_5()
    {
        var sound = Slide(Sines());

        Assert.InRange(Sound.Cents(sound.From(1.45, 1.55).PitchNear(Hz(73)), Hz(73)), -2, 2);
        sound.After(2.5).IsChord(74);
    }

    [Fact]
    public void Portamento_keeps_its_time_when_the_note_is_retuned_on_the_way()
    {
        static Performance Adaptive() =>
            Sines().Change(PartSettingGroups.Adaptive, new() { Adaptive = new(1, 5, 5) }).Midi(145, 48, 100);
        var sharp = Performance.EqualDivision(12);
        for (var key = 0; key < PitchMap.KeyCount; key++)
            sharp.Keys[key] += 1.0 / 1200;
        Performance[] retunings =
        [
            Adaptive(),
            Adaptive().Change(PartSettingGroups.GlideSeconds, new() { GlideSeconds = 20 }),
            Sines().At(0.6).Post(Command.Retune(PartSet.Main, sharp, forgetsRetunedKeys: false)),
        ];

        Assert.All(retunings.Select(Slide), sound =>
        {
            Assert.InRange(Sound.Cents(sound.From(1.45, 1.55).PitchNear(Hz(73)), Hz(73)), -6, 6);
            Assert.InRange(Sound.Cents(sound.After(2.5).PitchNear(Hz(74)), Hz(74)), -6, 6);
        });
    }

    [Fact]
    public void A_chord_held_into_mono_does_not_double_a_key()
    {
        var sound = Sines().Midi(144, 60, 100, 67, 100).At(0.5).Mono().Midi(144, 60, 0).HasChords([60, 67], [67]);

        Assert.Equal(1, sound.LevelChange(67), 0.001);
    }

    /// <summary>Slides from key 72 to key 74 in the two seconds that follow the first half.</summary>
    private static Sound Slide(Performance performance) =>
        performance.At(0).Mono().Midi(176, 65, 127, 5, 127, 144, 72, 100).At(0.5).Midi(144, 74, 100).Render(3);
}
