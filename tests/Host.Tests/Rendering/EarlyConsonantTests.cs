using LiveScales.Host.Rendering;
using LiveScales.Protocol.Cues;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>However a note is written, its consonants start ahead of its beat once it is known ahead.</summary>
public class EarlyConsonantTests
{
    [Theory]
    [InlineData("1 /note/play voice singer key 48 lyric sun")]
    [InlineData("0 /set voice singer\n0 /lyrics sun\n1 /note/on 48 100")]
    [InlineData("0 /parts/add choir\n0 /part/choir/set voice singer\n1 /part/choir/note/play lyric sun")]
    [InlineData("0 /set voice singer language solfege\n1 /note/play degree 4")]
    [InlineData("1 /s_new singer 1000 0 0 freq 130 lyric sun")]
    [InlineData("1 /dirt/play _id_ 1 cps 0.5 delta 1 lyric sun note 0 s singer")]
    [InlineData("0 /eval \"Pbind({ voice: 'singer', degree: Pseq([Rest(), 0]), lyric: 'sun' }).play()\"")]
    public void The_hiss_comes_before_the_beat_and_the_vowel_on_it(string cues)
    {
        var renderer = new CueRenderer();

        var sound = renderer.PlayScripted("test.cues", new CueList("test.cues", CueFile.Parse("test.cues", cues)), 1.3);

        var vowel = sound.From(1.15, 1.3);
        Assert.InRange(sound.From(0, 0.8).Peak, 0, 1e-6);
        Assert.InRange(Sound.Decibels(sound.From(0.93, 0.99).Rms / vowel.Rms), -22, -8);
        Assert.InRange(Sound.Decibels(sound.From(1.03, 1.07).Rms / vowel.Rms), -3, 3);
        Assert.Equal(1, renderer.Synth.Voices);
    }

    [Fact]
    public void A_note_just_after_new_words_does_not_begin_with_the_old_ones()
    {
        const string Start = "0 /set voice singer\n0 /lyrics sun\n";

        var together = CueRenderer.Render(Start + "1 /lyrics moon\n1 /note/play", seconds: 1.1);
        var apart = CueRenderer.Render(Start + "0.85 /lyrics moon\n1 /note/play key 60", seconds: 1.1);

        Assert.Equal(0, together.From(0, 1).Peak);
        Assert.True(apart.From(0.93, 0.99).AmplitudeAt(Sound.StepHz(0)) > 0.01);
    }

    [Fact]
    public void A_panic_before_the_beat_ends_the_early_start_and_a_bad_note_has_none()
    {
        var stopped = CueRenderer.Render("0.93 /panic\n1 /note/play voice singer lyric moon", seconds: 1);
        var renderer = new CueRenderer();

        var refused = renderer.Play("1 /note/play voice singer lyric moon pan 9", seconds: 0.99);

        Assert.True(stopped.From(0.9, 0.93).Peak > 0.01);
        Assert.Equal(0, stopped.From(0.95, 0.99).Peak);
        Assert.Equal(0, refused.Peak);
    }
}
