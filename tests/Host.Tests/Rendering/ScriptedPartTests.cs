using LiveScales.Host.Rendering;
using LiveScales.Protocol.Cues;
using LiveScales.Theory;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>Patches reach parts through the worker, the host and the engine.</summary>
public sealed class ScriptedPartTests : IDisposable
{
    private const string Bass = "const bass = part('bass').set({ voice: 'sine', release: 0.01 });\n";

    private readonly Scratch scratch = new();
    private readonly CueRenderer renderer = new(rate: 16000);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("bass.play({ degree: 4, dur: 2 })")]
    [InlineData("bass.play(Pbind({ part: 'main', degree: Pn(4, 1), dur: 2 }))")]
    [InlineData("bass.play(function* () { yield { degree: 4, dur: 2 } })")]
    [InlineData("Pdef('b', Pmono({ part: bass, degree: Pn(4, 2) })).play()")]
    [InlineData("Pbind({ part: Pseq(['Bass']), degree: 4, dur: 2 }).play()")]
    [InlineData("send('/note/play', { part: bass, degree: 4, dur: 2 })")]
    public void A_degree_follows_the_retuning_of_its_part(string code)
    {
        var sound = Play(Bass + code, "0.1 /tuning/edo 22\n0.2 /part/bass/tuning/edo 19");
        sound.From(0.5, 1.5).HasPitches(0.1, Sound.StepHz(11, 19));
    }

    [Fact]
    public void An_events_address_and_its_detune_in_hertz_are_those_of_its_part()
    {
        var sound = Play(Bass + """
            bass.send("/tuning/root", 60, 200);
            bass.play(Pseq([
              { address: "/tuning/edo", args: 19, dur: 0.1 }, { address: "/volume", args: 1, dur: 0.1 },
              { degree: 4, detune: 10, dur: 2 },
            ]));
            send("/note/play", { voice: "sine", degree: 4, dur: 2 });
            """);
        sound.From(0.5, 1.5).HasPitches(0.1, 200 * Math.Pow(2, 11 / 19.0) + 10, Sound.StepHz(7));
    }

    [Fact]
    public void A_line_sees_the_tuning_that_earlier_lines_gave_each_part()
    {
        Play(Bass + """
            const main = part("main"), lead = part("lead");
            const show = () => print(main.tuning.size, bass.tuning.size, lead.tuning.size, bass.scale.degrees[2]);
            send("/tuning/edo", 31); bass.tuning = Tuning.et(19); show();
            Scale.minor(Tuning.just).use(bass); show();
            bass.follow(); show();
            send("/part/{bass,lead}/tuning/edo", 22); show();
            bass.remove(); part("bass"); show();
            """);
        Assert.Equal(["31 19 31 6", "31 12 31 3", "31 31 31 10", "31 22 22 7", "31 31 22 10"], renderer.Log.Lines);
    }

    [Theory]
    [InlineData("send('/part/bas/set', { amp: 0.1 })", "2:1: send: unknown part 'bas'; the nearest is 'bass'")]
    [InlineData("send('/note/play', { part: 'bas' })", "2:1: send: unknown part 'bas'")]
    [InlineData("send('/part/x*/panic')", "2:1: send: unknown part 'x*'")]
    [InlineData("Pbind({ part: 'bas' }).play()", "2:1: unknown part 'bas'")]
    [InlineData("Pbind({ part: 2 }).play()", "2:1: part: expected a part or its name, not 2")]
    [InlineData("bass.remove();\nbass.set({ amp: 0.1 })", "3:1: set: unknown part 'bass'")]
    [InlineData("part('a b')", "2:1: part: /parts/add: a part's name has 1 to 32 letters")]
    [InlineData("for (let i = 0; i < 63; i++) part('p' + i)", "part: there are 64 parts already")]
    [InlineData("part('main').remove()", "2:1: remove: /parts/remove: main cannot be removed")]
    [InlineData("bass.send('/volume', 1)", "2:1: send: /part/bass/volume: /volume is for the whole instrument")]
    [InlineData("bass.mix({ levl: 1 })", "2:1: mix: /part/bass/mix: unknown name 'levl'")]
    [InlineData("bass.keys({ low: 70, high: 50 })", "2:1: keys: /part/bass/keys: low must not be above high")]
    [InlineData("bass.play({ degree: [0, 2] })", "2:1: play: degree: one note cannot take a list of 2")]
    [InlineData("bass.send('/query/tuning/keys')", "a script calls functions directly")]
    public void A_mistake_is_found_at_its_line(string code, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Play(Bass + code)).Message);

    [Theory]
    [InlineData("state")]
    [InlineData("song")]
    public void A_patch_may_name_a_part_that_its_file_brings(string kind)
    {
        var file = scratch.PathOf("band.json");
        new CueRenderer().Play($"0 /parts/add lead\n0 /part/lead/tuning/edo 19\n0 /{kind}/save \"{file}\"", 0);
        var sound = Play($$"""
            send("/{{kind}}/load", "band.json");
            send("/part/lead/set", { voice: "sine" });
            Pbind({ part: "lead", degree: Pn(4, 1), dur: 2 }).play();
            """);
        sound.From(0.5, 1.5).HasPitches(0.1, Sound.StepHz(11, 19));
    }

    [Theory]
    [InlineData("bass.play(Pbind({ dur: 0.1, legato: 1 }))")]
    [InlineData("bass.play(Pmono({ dur: 0.1 }))")]
    [InlineData("clock.sched(0, () => { bass.play({ dur: 0.1 }); return 0.1 })")]
    public void A_pattern_waits_for_its_part_with_one_warning(string code)
    {
        var sound = Play(Bass + code, "1.05 /parts/remove bass\n2.05 /parts/add bass", seconds: 3);
        Assert.Equal(0, sound.From(1.3, 2).Peak, 1e-5);
        Assert.InRange(sound.From(2.5, 3).Rms, 0.005, 1);
        Assert.Contains("no part 'bass'", Assert.Single(renderer.Log.Lines));
    }

    [Fact]
    public void A_held_note_begins_again_in_a_part_that_came_back_between_its_events()
    {
        var sound = Play(Bass + "bass.play(Pmono({}))", "1.2 /parts/remove bass\n1.3 /parts/add bass", seconds: 3);
        Assert.Equal(0, sound.From(1.5, 1.9).Peak, 1e-5);
        Assert.InRange(sound.From(2.5, 3).Rms, 0.005, 1);
    }

    [Fact]
    public void A_held_note_moves_from_part_to_part()
    {
        var sound = Play(Bass + """
            bass.tuning = Tuning.et(19);
            Pmono("sine", { part: Pseq(["main", bass]), degree: 4, release: 0.01 }).play();
            """);
        sound.From(0.2, 0.9).HasPitches(0.1, Sound.StepHz(7));
        sound.From(1.2, 1.9).HasPitches(0.1, Sound.StepHz(11, 19));
    }

    [Fact]
    public void A_parts_handlers_hear_its_zone_and_the_end_of_each_key_that_they_heard()
    {
        Play(Bass + """
            bass.keys({ high: 54, channel: 1 });
            for (const each of [bass, part("main")]) {
              each.onNoteOn(key => print(each.name, "on", key));
              each.onNoteOff(key => print(each.name, "off", key));
              each.onBend((bend, channel) => print(each.name, "bend", bend, channel));
            }
            """, """
            0.1 /midi 144 40 100 144 60 100 225 0 0 224 127 127
            0.2 /part/bass/keys high 30
            0.3 /midi 128 40 0 128 60 0
            0.4 /note/on 70 100 part bass
            0.5 /note/off 70
            """, seconds: 0.6);
        string[] expected =
        [
            "bass on 40", "main on 60", "main bend -1 2", "main bend 1 1", "bass bend 1 1", "bass off 40",
            "main off 60", "bass on 70", "bass off 70",
        ];
        Assert.Equal(expected, renderer.Log.Lines);
    }

    [Fact]
    public void Wandering_in_one_part_leaves_the_chance_of_main_alone()
    {
        const string Draw = "clock.sched(0.1, () => print(Math.random()));";
        var alone = new CueRenderer(rate: 16000);
        alone.PlayScripted(scratch.Write("alone.js", Draw), new CueList("alone.js", []));
        Play(Bass + "bass.send('/scale/wander', 0.5);" + Draw);
        Assert.Equal(Assert.Single(alone.Log.Lines), Assert.Single(renderer.Log.Lines));
    }

    private Sound Play(string patch, string cues = "", double? seconds = null)
    {
        var score = new CueList("patch.js", CueFile.Parse("patch.js", cues));
        return renderer.PlayScripted(scratch.Write("patch.js", patch), score, seconds);
    }
}
