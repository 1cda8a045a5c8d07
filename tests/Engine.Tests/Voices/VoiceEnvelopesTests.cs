using LiveScales.Engine.Commands;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Voices;

public class VoiceEnvelopesTests
{
    private const string Tone = "voice sine freq 4000 pan -1 amp 0.5";
    private const int None = Envelope.NoNode;

    [Fact]
    public void The_usual_envelope_passes_through_its_stages_on_time()
    {
        var sound = new Performance().Play($"{Tone} attack 0.2 decay 0.2 level 0.5 dur 0.6 release 0.3").RenderToEnd();

        Assert.Equal(0.5, LevelAt(sound, 0.1), 0.0025);
        Assert.Equal(1, LevelAt(sound, 0.2), 0.0125);
        Assert.Equal(0.5, LevelAt(sound, 0.5), 0.00125);
        Assert.Equal(0.5 * (Math.Exp(-2) - Math.Exp(-4)) / (1 - Math.Exp(-4)), LevelAt(sound, 0.75), 0.00125);
        Assert.InRange(Array.FindLastIndex(sound.Left, sample => sample != 0), 43200 - 32, 43200 + 32);
        Assert.InRange(sound.Seconds, 0.9, 0.92);
    }

    [Fact]
    public void An_envelope_loops_between_its_loop_and_release_nodes_until_released()
    {
        var sound = new Performance().DefineEnvelope(3, 1, 0, new(0.2, 0.1), new(1, 0.1), new(0.2, 0.1), new(0, 0.05))
            .Play($"{Tone} levelEnv 1 dur 1.05").RenderToEnd();

        Assert.All([0.15, 0.35, 0.55, 0.95], seconds => Assert.Equal(0.6, LevelAt(sound, seconds), 0.005));
        Assert.InRange(sound.Seconds, 1.1, 1.12);
    }

    [Fact]
    public void An_envelope_that_does_not_end_in_silence_still_lets_the_note_end()
    {
        static double Seconds(Performance defined) => defined.Play($"{Tone} levelEnv 1 dur 0.5").RenderToEnd().Seconds;

        Assert.InRange(Seconds(new Performance().DefineEnvelope(None, None, 1)), 0.005, 0.03);
        Assert.InRange(Seconds(new Performance().DefineEnvelope(None, None, 0, new Breakpoint(0.7, 0.1))), 0.1, 0.13);
        Assert.InRange(Seconds(new Performance().DefineEnvelope(2, 0, 0, new(1, 0), new(0.5, 0))), 0.5, 0.72);
    }

    [Fact]
    public void Editing_an_envelope_reaches_a_note_that_is_waiting_on_it()
    {
        var sound = new Performance().DefineEnvelope(1, None, 0, new(1, 0.01), new(0, 0.1)).Play($"{Tone} levelEnv 1")
            .At(0.5).DefineEnvelope(1, None, 0, new(0.25, 0.01), new(0, 0.1)).RenderToEnd();

        Assert.Equal(1, LevelAt(sound, 0.4), 0.0005);
        Assert.Equal(0.25, LevelAt(sound, 0.6), 0.0005);
    }

    [Fact]
    public void A_pitch_envelope_adds_cents()
    {
        var sound = new Performance().DefineEnvelope(None, None, -200, new Breakpoint(0, 0.2))
            .Play("voice sine freq 2000 pitchEnv 1").Render(1);

        Assert.Equal(-100, Sound.Cents(sound.From(0.095, 0.105).PitchNear(1888), 2000), 1.0);
        sound.From(0.25).HasPitches(0.01, 2000);
    }

    [Fact]
    public void A_vowel_envelope_passes_through_the_vowels()
    {
        var sound = new Performance().DefineEnvelope(None, None, 0, new Breakpoint(4, 2))
            .Play("freq 50 vowel tenorA vowelEnv 1 dur 3").Render(3);
        int SecondFormant(double seconds) => 50 * Enumerable.Range(12, 30)
            .MaxBy(harmonic => sound.From(seconds - 0.04, seconds + 0.04).AmplitudeAt(50 * harmonic));

        Assert.InRange(SecondFormant(1), 1800, 1900);
        Assert.Equal(600, SecondFormant(2.5));
    }

    [Theory]
    [InlineData("level 0.5")]
    [InlineData("voice saw")]
    public void A_change_during_an_attack_that_ends_on_a_tick_leaves_it_rising(string change)
    {
        var changed = new Performance().Play($"{Tone} id 1 attack 1 dur 2").At(0.3).SetNote(1, change).Render(1);

        Assert.Equal(0.5, LevelAt(changed, 0.4) / LevelAt(changed, 0.8), 0.01);
    }

    [Fact]
    public void A_release_during_a_pitch_envelope_that_ends_on_a_tick_leaves_it_gliding()
    {
        var sound = new Performance().DefineEnvelope(None, None, -200, new Breakpoint(0, 1))
            .Play("voice sine freq 2000 pitchEnv 1 id 1 release 2")
            .At(0.2).Post(Command.ReleaseNote(1, null)).Render(1);

        Assert.Equal(-100, Sound.Cents(sound.From(0.49, 0.51).PitchNear(1888, 200), 2000), 1.0);
    }

    private static double LevelAt(Sound sound, double seconds) =>
        2 * sound.From(seconds - 0.001, seconds + 0.001).AmplitudeAt(4000);
}
