using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests.Voices;

public class VoiceTests
{
    [Theory]
    [InlineData(-1, 1, 0)]
    [InlineData(0, 0.70711, 0.70711)]
    [InlineData(0.5, 0.38268, 0.92388)]
    public void Pan_is_at_equal_power(double pan, double left, double right)
    {
        var sound = new Performance().Play($"voice sine freq 440 amp 0.5 pan {pan}").Render(0.5).From(0.1);

        Assert.Equal(0.5 * left, sound.AmplitudeAt(440), 1e-5);
        Assert.Equal(0.5 * right, sound.Swapped.AmplitudeAt(440), 1e-5);
    }

    [Theory]
    [InlineData("amp 0")]
    [InlineData("level 0.1")]
    [InlineData("pan 1")]
    [InlineData("velocity 20")]
    [InlineData("vibrato 10")]
    [InlineData("detune -500")]
    [InlineData("voice loop")]
    public void No_change_makes_a_step_steeper_than_the_clean_signal_has(string change)
    {
        static Performance Held() => new Performance().Play("id 1 voice sine key 48");
        var clean = Held().Render(0.6);
        var changed = Held().At(0.3137).SetNote(1, change).Render(0.6);

        Assert.NotEqual(clean.Left, changed.Left);
        Assert.InRange(changed.SteepestStep, 0, clean.SteepestStep * 1.02);
    }

    [Fact]
    public void A_note_keeps_a_value_that_it_set_itself() => Assert.Equal(
        new Performance().Play("vowel bassO degree 2").Render(1).Left,
        new Performance().Play("vowel bassO degree 2").At(0.3).Set("vowel altoI freq 100").Render(1).Left);

    [Fact]
    public void What_is_fixed_at_the_start_cannot_be_changed() => Assert.Equal(
        new Performance().Play("id 1").Render(0.5).Left,
        new Performance().Play("id 1").At(0.1).SetNote(1, "unison 9 spread 0 dur 0.2 amp 0.1 pan 0.5")
            .SetNote(1, "pan 0").Render(0.5).Left,
        (one, other) => Math.Abs(one - other) < 1e-6);

    [Theory]
    [InlineData("formant", "sine")]
    [InlineData("sine", "saw")]
    [InlineData("saw", "formant")]
    public void A_held_note_dips_to_change_model_and_keeps_its_pitch_glide_and_envelope(string from, string to)
    {
        static Performance Gliding(string voice) => new Performance()
            .Play($"id 1 voice {voice} freq 200 attack 1.001 dur 2 pan -0.5")
            .At(0.1).SetNote(1, "freq 300 portamento 0.5");
        var performance = Gliding(from).At(0.3).SetNote(1, $"voice {to}");
        var changed = performance.Render(1).From(0.32);
        var direct = Gliding(to).Render(1).From(0.32);

        Assert.InRange(changed.From(0, 0.001).Peak, 0, 0.1 * direct.From(0, 0.01).Peak);
        Assert.Equal(1, changed.From(0.05, 0.25).Rms / direct.From(0.05, 0.25).Rms, 0.03);
        Assert.All([300, 600, 900],
            hz => Assert.Equal(direct.From(0.35).AmplitudeAt(hz), changed.From(0.35).AmplitudeAt(hz), 1e-4));
        Assert.Equal(1, performance.Synth.Voices);
    }

    [Fact]
    public void A_unison_is_many_singers_around_the_pitch_and_as_loud_as_one()
    {
        var performance = new Performance().Play("freq 440 voice sine unison 24 dur 5");
        var choir = performance.Render(5).From(0.2);
        var members = performance.Synth.Sounding.ToArray().Select(voice => voice.UnisonMember).ToList();
        double PowerBetween(double from, double to) =>
            Enumerable.Range(0, 40).Sum(i => Math.Pow(choir.AmplitudeAt(from + (to - from) * i / 40), 2));

        Assert.Equal(24, members.Select(member => member.DetuneCents).Distinct().Count());
        Assert.Distinct(members.Select(member => member.LateSeconds));
        Assert.Distinct(members.Select(member => member.Pan));
        Assert.Distinct(members.Select(member => member.VibratoRateChange));
        Assert.Equal(0, Sound.Decibels(choir.Rms / 0.05), 2.5);
        Assert.NotEqual(choir.Left, choir.Right);
        Assert.InRange(PowerBetween(432, 440) / PowerBetween(440, 448), 0.3, 3);
        Assert.InRange(PowerBetween(470, 478) / PowerBetween(440, 448), 0, 0.001);
    }

    [Fact]
    public void A_note_for_midi_out_alone_is_silent_and_is_reported_once_from_start_to_end()
    {
        var outlet = new RecordingOutlet();
        var performance = new Performance().Play("key 67 midiOut 1 unison 3 dur 0.2").At(0.1).Retune(19);
        performance.Synth.MidiOut = outlet;

        Assert.Equal(0, performance.RenderToEnd().Peak);
        Assert.Equal(Enum.GetValues<NoteEventKind>(), outlet.Notes.Select(note => note.Kind));
        Assert.Equal(Sound.StepHz(7, 19), outlet.Notes[1].Hz, 1e-9);
    }
}
