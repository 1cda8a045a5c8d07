using LiveScales.Host.Rendering;
using LiveScales.Protocol.Cues;
using LiveScales.Theory;

namespace LiveScales.Host.Tests.Rendering;

public sealed class RenderedPatchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_same_seed_gives_the_same_bytes()
    {
        var patch = scratch.Write("patch.js", """
            send("/scale/wander", 0.5);
            Pbind({ degree: Pwhite(0, 7, 8), dur: 0.05, pan: Math.random,
              amp: () => (0.1).rand(), unison: 3, breath: 0.2 }).play()
            """);
        byte[] Render(string seed)
        {
            Assert.Equal((0, "", ""), LiveServer.Run("render", patch, "-o", scratch.PathOf("out.wav"), "--seed", seed));
            return File.ReadAllBytes(scratch.PathOf("out.wav"));
        }
        var first = Render("1");
        Assert.Equal(first, Render("1"));
        Assert.NotEqual(first, Render("2"));
    }

    [Fact]
    public void Onsets_are_exact_to_the_sample()
    {
        var onsets = Play(
            "clock.bpm = 133; Pbind({ voice: 'sine', dur: Pn(1 / 3, 20), legato: 0.2, release: 0 }).play()").Onsets();
        Assert.Equal(Enumerable.Range(0, 20).Select(i => (int)Math.Round(i * 48000 * 20.0 / 133)),
            onsets.Select(frame => frame - onsets[0]));
    }

    [Fact]
    public void Only_a_pattern_without_a_scale_follows_a_retuning()
    {
        var sound = Play("""
            Pbind({ voice: "sine", degree: Pn(4, 1), dur: 2 }).play();
            Pbind({ voice: "sine", degree: Pn(2, 1), dur: 2, scale: Scale.major(Tuning.just) }).play();
            """, "0.2 /tuning/edo 19");
        sound.From(0.5, 1.5).HasPitches(0.1, Sound.StepHz(11, 19), Sound.StepHz(0) * 5 / 4);
    }

    [Fact]
    public void Patterns_follow_midi_clock_that_arrives_as_midi()
    {
        var ticks = Enumerable.Range(0, 24 * 12)
            .Select(tick => FormattableString.Invariant($"{tick / 60.0} /midi 248"));
        var onsets = Play(
            "clock.followsMidi = true; Pbind({ voice: 'sine', dur: Pn(1, 10), legato: 0.2, release: 0 }).play()",
            string.Join('\n', ticks)).Onsets();
        Assert.Equal(0.4, (onsets[^1] - onsets[^2]) / 48000.0, 0.001);
    }

    [Fact]
    public void A_held_note_moves_to_each_new_pitch()
    {
        var sound = Play("Pmono('sine', { degree: Pseq([0, 4]), octave: Pseq([5, 6]) }).play()");
        Assert.Single(sound.Onsets());
        sound.From(1.2, 1.9).HasPitches(0.1, Sound.StepHz(19));
    }

    [Fact]
    public void A_pattern_can_name_what_the_patch_or_another_client_has_defined() => Assert.Equal(2, Play("""
        send("/formant/set", "hum", FormantTable.get("bassU").flat());
        Pbind({ vowel: "Hum", levelEnv: Pseq(["none", "flat"]), legato: 0.2, release: 0 }).play()
        """, "0.5 /envelope/set flat -1 -1 1 1 1 0").Onsets().Count);

    [Fact]
    public void A_panic_stops_the_patterns() =>
        Assert.InRange(Play("Pbind({ dur: 0.1 }).play()", "1 /panic").Seconds, 1, 1.5);

    [Fact]
    public void A_handler_does_not_hear_its_own_notes() => Assert.Single(Play(
        "onOsc('/mine', key => send('/note/on', key, 0)); onNoteOff(() => send('/note/play', 'dur', 0.1))",
        "0 /mine 60\n1 /midi 128 60 0").Onsets());

    [Theory]
    [InlineData("send('/tuning/edo', 0)", "patch.js:1:1: send: /tuning/edo: N must be from 1")]
    [InlineData("send('/tuning/eod', 5)", "the nearest is /tuning/edo")]
    [InlineData("\nPbind({ pan: 3 }).play()", "patch.js:2:1: /note/play: pan must be from -1 to 1")]
    [InlineData("\nPbind({ vowel: 'tenorX' }).play()", "patch.js:2:1: unknown vowel 'tenorX'")]
    [InlineData("send('/envelope/set', 'up', -1, -1, 1); send('/set', { levelEnv: 'upp' })", "the nearest is 'up'")]
    [InlineData("send('/scale/name', 'dorain')", "patch.js:1:1: send: /scale/name: unknown scale")]
    [InlineData("send('/tuning/name', 'jsut')", "patch.js:1:1: send: /tuning/name: unknown tuning")]
    [InlineData("onOsc('/volume', print)", "the server uses /volume")]
    [InlineData("onOsc('/status', print)", "the server uses /status")]
    [InlineData("send('/tuning/load', '../other.scl')", "outside the patch's folder")]
    [InlineData("send('/keyboard/programs', 12, '../other.scl')", "outside the patch's folder")]
    [InlineData("Pbind({ dur: 1000, sustain: 0.1 }).play()", "give --seconds")]
    public void A_mistake_ends_the_render_with_its_cause(string patch, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Play(patch)).Message);

    private Sound Play(string patch, string cues = "")
    {
        var score = new CueList("patch.js", CueFile.Parse("patch.js", cues));
        return new CueRenderer().PlayScripted(scratch.Write("patch.js", patch), score);
    }
}
