using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests.Tunings;

public class ScaleControlTests
{
    private static double[] Scale(string cues, string field = "steps")
    {
        var state = (Dictionary<string, object?>)Json.Parse(Offline.Text($"{cues}\n0 /query/server/state"))!;
        return DataType.Convert<double[]>(((Dictionary<string, object?>)state["scale"]!)[field]);
    }

    [Fact]
    public void A_held_chord_goes_from_ionian_to_lydian()
    {
        var sound = Offline.Render("""
            0 /set dur 2 vowel altoO
            0 /note/play degree 0
            0 /note/play degree 3
            0 /note/play degree 5
            1 /scale/brighter
            """);

        sound.From(0.2, 1).HasPitches(0.01, Sound.StepHz(0), Sound.StepHz(5), Sound.StepHz(9));
        sound.From(1.2, 2).HasPitches(0.01, Sound.StepHz(0), Sound.StepHz(6), Sound.StepHz(9));
        Assert.InRange(sound.From(1.2, 2).AmplitudeAt(Sound.StepHz(5)), 0, 1e-4);
    }

    [Theory]
    [InlineData("/scale/mode 2", "0 2 3 5 7 9 10")]
    [InlineData("/scale/mode 2;/scale/mode 6", "0 2 3 5 7 8 10")]
    [InlineData("/scale/darker;/scale/darker", "0 2 3 5 7 9 10")]
    [InlineData("/scale/brighter;/scale/brighter;/scale/darker", "0 2 4 5 7 9 11")]
    [InlineData("/scale/mode 7;/scale/darker", "0 1 3 5 6 8 10")]
    [InlineData("/scale/name Dorian", "0 2 3 5 7 9 10")]
    [InlineData("/scale/set 7 0 4 4", "0 4 7")]
    [InlineData("/tuning/edo 19", "0 3 6 8 11 14 17")]
    [InlineData("/tuning/edo 31;/scale/name minor", "0 5 8 13 18 21 26")]
    [InlineData("/tuning/edo 5", "0 1 2 3 4")]
    [InlineData("/tuning/edo 5;/tuning/edo 1;/tuning/edo 12", "0 2 4 5 7 9 11")]
    [InlineData("/tuning/edo 19;/scale/brighter", "0 3 6 9 11 14 17")]
    [InlineData("/scale/pitches 0 1.931569 3.863137 5.034216 6.965784 8.897353 10.828921;/scale/mode 7;/scale/brighter",
        "0 1 3 5 7 8 10")]
    [InlineData("/tuning/name mean4;/scale/mode 3;/scale/darker", "0 1 3 5 6 8 10")]
    [InlineData("/scale/name chromatic;/tuning/edo 5", "0 1 2 3 4")]
    [InlineData("/scale/pitches 0 3.86 7.02;/tuning/edo 53", "0 17 31")]
    public void The_scale_has_the_steps_expected(string messages, string steps) =>
        Assert.Equal(steps, string.Join(' ', Scale("0 " + messages.Replace(";", "\n0 ", StringComparison.Ordinal))));

    [Theory]
    [InlineData("/tuning/name werckmeister\n0 /scale/name chromatic")]
    [InlineData("/scale/set 0 2 3 5 7 8 11")]
    [InlineData("/tuning/edo 15\n0 /scale/set 0 1 4 9 11")]
    public void Brighter_and_darker_take_an_edge_of_the_graph_from_every_mode(string scale)
    {
        var graph =
            (Dictionary<string, object?>)Json.Parse(Offline.Text($"0 {scale}\n0 /query/mct/brightnessgraph edo 1200"))!;
        var modes = DataType.Convert<double[][]>(graph["modes"]);
        var edges = DataType.Convert<int[][]>(graph["edges"]);
        for (var mode = 1; mode <= modes.Length; mode++)
        {
            foreach (var (address, from) in new[] { ("brighter", 0), ("darker", 1) })
            {
                var reached = Scale($"0 {scale}\n0 /scale/mode {mode}\n0 /scale/{address}", "cents");
                var allowed = edges.Where(edge => edge[from] == mode).Select(edge => edge[1 - from])
                    .DefaultIfEmpty(mode);
                Assert.Contains(allowed,
                    other => modes[other - 1].Zip(reached).All(pair => Math.Abs(pair.First - pair.Second) < 1e-6));
            }
        }
    }

    [Theory]
    [InlineData("/scale/saturate 0", 2, 2400 / 7.0)]
    [InlineData("/scale/saturate 0\n0.4 /scale/saturate 2", 2, 800 - 2400 / 7.0)]
    [InlineData("/scale/pitches 0 2.04 3.863 7.02", 6, 1586.3)]
    public void Real_valued_scales_move_a_held_degree(string change, int degree, double cents) =>
        Offline.Render($"0 /note/play degree {degree} voice sine dur 1.2\n0.3 {change}")
            .From(0.5, 1.2).HasPitches(0.01, Sound.StepHz(cents, 1200));

    [Fact]
    public void Wandering_keeps_equal_steps_equal_and_a_held_note_follows()
    {
        var cents = Scale("0 /scale/wander 0.2 1 5", "cents");
        var tone = cents[1];

        Assert.NotEqual(200, tone, 1.0);
        Assert.All([cents[2] - cents[1], cents[4] - cents[3], cents[5] - cents[4], cents[6] - cents[5]],
            step => Assert.Equal(tone, step, 1e-6));
        Offline.Render("0 /note/play degree 1 voice sine\n0.2 /scale/wander 0.2 1 5").From(0.4, 1)
            .HasPitches(0.01, Sound.StepHz(tone, 1200));
    }

    [Fact]
    public void A_query_with_no_set_sees_steps_in_scale_and_real_pitches_in_mct()
    {
        Assert.Equal([2.0, 5, 4, 3, 6, 1],
            Offline.Answer("0 /tuning/name just\n0 /query/scale/interval_vector").Cast<double>());
        Assert.Equal(
            386.3137, (double)Offline.Answer("0 /tuning/name just\n0 /query/mct/saturate r 1 edo 1200")[2]!, 1e-3);
        Assert.Equal([19.0], Offline.Answer("0 /tuning/edo 19\n0 /query/scale/edo 0 1").Cast<double>());
    }
}
