using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests.Rendering;

public class TuningQueryTests
{
    private static double[] ScaleCents(string cues)
    {
        var state = (Dictionary<string, object?>)Json.Parse(CueRenderer.Text($"{cues}\n0 /query/server/state"))!;
        return DataType.Convert<double[]>(((Dictionary<string, object?>)state["scale"]!)["cents"]);
    }

    [Theory]
    [InlineData("/tuning/name werckmeister\n0 /scale/name chromatic")]
    [InlineData("/scale/set 0 2 3 5 7 8 11")]
    [InlineData("/tuning/edo 15\n0 /scale/set 0 1 4 9 11")]
    public void Brighter_and_darker_take_an_edge_of_the_graph_from_every_mode(string scale)
    {
        var answer = CueRenderer.Text($"0 {scale}\n0 /query/mct/brightnessgraph edo 1200");
        var graph = (Dictionary<string, object?>)Json.Parse(answer)!;
        var modes = DataType.Convert<double[][]>(graph["modes"]);
        var edges = DataType.Convert<int[][]>(graph["edges"]);
        for (var mode = 1; mode <= modes.Length; mode++)
        {
            foreach (var (address, from) in new[] { ("brighter", 0), ("darker", 1) })
            {
                var reached = ScaleCents($"0 {scale}\n0 /scale/mode {mode}\n0 /scale/{address}");
                var allowed = edges.Where(edge => edge[from] == mode).Select(edge => edge[1 - from])
                    .DefaultIfEmpty(mode);
                Assert.Contains(allowed,
                    other => modes[other - 1].Zip(reached).All(pair => Math.Abs(pair.First - pair.Second) < 1e-6));
            }
        }
    }

    [Fact]
    public void Wandering_keeps_equal_steps_equal_and_a_held_note_follows()
    {
        var cents = ScaleCents("0 /scale/wander 0.2 1 5");
        var tone = cents[1];

        Assert.NotEqual(200, tone, 1.0);
        Assert.All([cents[2] - cents[1], cents[4] - cents[3], cents[5] - cents[4], cents[6] - cents[5]],
            step => Assert.Equal(tone, step, 1e-6));
        CueRenderer.Render("0 /note/play degree 1 voice sine\n0.2 /scale/wander 0.2 1 5").From(0.4, 1)
            .HasPitches(0.01, Sound.StepHz(tone, 1200));
    }

    [Fact]
    public void A_key_that_sysex_has_retuned_is_told_as_it_sounds()
    {
        var keys = CueRenderer.Answer("0 /midi 240 127 127 8 2 0 1 64 63 96 0 247\n0 /query/tuning/keys");

        Assert.Equal(Sound.StepHz(3.75), (double)keys[64]!, 0.0001);
    }

    [Fact]
    public void A_query_with_no_set_sees_steps_in_scale_and_real_pitches_in_mct()
    {
        Assert.Equal([2.0, 5, 4, 3, 6, 1],
            CueRenderer.Answer("0 /tuning/name just\n0 /query/scale/interval_vector").Cast<double>());
        Assert.Equal(
            386.3137, (double)CueRenderer.Answer("0 /tuning/name just\n0 /query/mct/saturate r 1 edo 1200")[2]!, 1e-3);
        Assert.Equal([19.0], CueRenderer.Answer("0 /tuning/edo 19\n0 /query/scale/edo 0 1").Cast<double>());
    }
}
