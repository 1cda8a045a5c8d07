using LiveScales.Engine.Commands;
using LiveScales.Engine.Settings;

namespace LiveScales.Engine.Tests.Effects;

public class EffectRackTests
{
    private const string Blip = "voice sine dur 0.05 release 0.01";

    [Fact]
    public void Only_the_notes_that_send_are_heard_in_an_effect()
    {
        var tail = new Performance().Play($"{Blip} freq 1000 delay 1").Play($"{Blip} freq 300")
            .Render(0.5).From(0.385, 0.425);

        Assert.InRange(tail.AmplitudeAt(300) / tail.AmplitudeAt(1000), 0, 1e-3);
    }

    [Fact]
    public void Panic_silences_the_tails_without_a_click()
    {
        static Performance Ringing() => new Performance().Play("voice sine freq 100 dur 0.5 reverb 1 delay 1");
        var sound = Ringing().At(0.8).Post(Command.Panic()).Render(2);

        Assert.InRange(sound.SteepestStep, 0, Ringing().Render(2).SteepestStep * 1.02);
        Assert.InRange(sound.From(0.83).Peak, 0, 1e-6);
    }

    [Fact]
    public void Changing_an_effect_while_it_rings_makes_no_click()
    {
        static Performance Ringing() =>
            new Performance().Set("reverb 0.5 delay 1").Play("voice sine freq 110 dur 2 attack 0.1").At(1.0021);
        var unchanged = Ringing().Render(1.5);
        Performance[] changes =
        [
            Ringing().Change(SettingGroups.Delay, new() { Delay = new(0.1013, 0.4) }),
            Ringing().Change(SettingGroups.Delay, new() { Delay = new(0.375, 0.9) }),
            Ringing().Change(SettingGroups.Reverb, new() { Reverb = new(20, 1) }),
            Ringing().Set("reverb 0 delay 0"),
        ];

        Assert.All(changes.Select(change => change.Render(1.5)), sound =>
        {
            Assert.NotEqual(unchanged.Left, sound.Left);
            // A tone of this level can be no steeper than this at 110 Hz.
            Assert.InRange(sound.SteepestStep, 0, 1.1 * sound.Peak * 2 * Math.PI * 110 / 48000);
        });
    }
}
