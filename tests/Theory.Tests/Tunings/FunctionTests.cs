using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class FunctionTests : TuningTest
{
    [Theory]
    [InlineData("tuning/cents WERCKMEISTER",
        0, 90.225, 192.18, 294.135, 390.225, 498.045, 588.27, 696.09, 792.18, 888.27, 996.09, 1092.18)]
    [InlineData("tuning/et 5", 0, 2.4, 4.8, 7.2, 9.6)]
    [InlineData("tuning/ratios [701.955,1200]", 1, 1.5)]
    [InlineData("mode/ratios major just", 1, 1.125, 1.25, 1.3333, 1.5, 1.6667, 1.875)]
    [InlineData("steps/nEDO 12 2 intervals 4 3", 1.2599, 1.4983)]
    [InlineData("steps/pelog", 1.0595, 1.1892, 1.4983, 1.7818, 2)]
    [InlineData("steps/alpha", 1.0461)]
    [InlineData("steps/tuningScale 270 steps 1.5 lo 80 hi 911.25", 80, 120, 180, 270, 405, 607.5, 911.25)]
    [InlineData("tuning/mos 3/2 7 down 1", 203.91, 407.82, 498.045, 701.955, 905.865, 1109.775, 1200)]
    [InlineData("tuning/mos 7\\12 5", 200, 400, 700, 900, 1200)]
    [InlineData("tuning/harmonics 4", 386.314, 701.955, 968.826, 1200)]
    [InlineData("tuning/harmonics 4 6 under true", 315.641, 701.955)]
    [InlineData("tuning/cps 1 3 5 7", 266.871, 386.314, 653.185, 884.359, 968.826, 1200)]
    [InlineData("tuning/cps 1 3 6 choose 1", 701.955, 1200)]
    public void Pitches_are_as_published(string line, params object[] expected) =>
        AssertNear(expected.Select(value => Convert.ToDouble(value, null)), Call<double[]>(line));

    [Theory]
    [InlineData("tuning/mos_sizes 3/2 max 60", "[2,3,5,7,12,17,29,41,53]")]
    [InlineData("tuning/mos_sizes 700", "[2,3,5,7,12]")]
    [InlineData("tuning/new 0 7 octave_ratio 4 name wide",
        """{"name":"wide","semitones":[0,7],"octave_ratio":4,"scala_cents":[700,2400]}""")]
    [InlineData("""tuning/cents {"scala_cents":[700,2400]}""", "[0,700]")]
    [InlineData("tuning/choose 43", "\"partch\"")]
    [InlineData("tuning/choose 7", "null")]
    [InlineData("mode/degrees pelog", "[0,1,3,7,8]")]
    [InlineData("mode/degrees MIN5", "[0,3,5,7,10]")]
    [InlineData("mode/degreeToFreq major et12 -7 440 2", "880")]
    [InlineData("steps/tuningScale 440 steps 1", "null")]
    [InlineData("note/midinote 59.5 61 -1", """["c 5","c#5","b -1"]""")]
    [InlineData("note/notemidi c5 Bb3 e-3 'b -1' DS3", "[60,46,39,-1,39]")]
    [InlineData("text/asPaddedString -5 4 ' '", "\"  -5\"")]
    [InlineData("text/asPaddedString 12 4 x right", "\"12xx\"")]
    [InlineData("text/asTimeString 59.9996", "\"00:01:00:000\"")]
    [InlineData("text/asTimeString 90000.5", "\"25:00:00:500\"")]
    public void Results_are_exact(string line, string json) => Assert.Equal(json, Json.Write(Call<object>(line)));

    [Theory]
    [InlineData("tuning/cents werkmeister", "the nearest is 'werckmeister'")]
    [InlineData("mode/ratios major bp", "major needs 12 steps, and bp has 13")]
    [InlineData("tuning/new 1 2", "must start with 0")]
    [InlineData("tuning/mos -3/2", "generator: '-3/2' needs both terms")]
    [InlineData("tuning/cps 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 choose 7", "more than 4096 products")]
    [InlineData("note/notemidi h4", "expected a note")]
    public void Wrong_arguments_say_why(string line, string cause) =>
        Assert.Contains(cause, Refusal(() => Call<object>(line)));

    [Fact]
    public void Without_a_name_the_live_tuning_is_meant()
    {
        Assert.Equal(440, Call<double?[]>("tuning/keys")[69]!.Value, 1e-9);
        Live = Playing(new LoadedTuning(Tuning.Equal(4), 69, 100), 0, 2);
        Assert.Equal(100, Call<double?[]>("tuning/keys")[69]);
        Assert.Equal([0, 300, 600, 900], Call<double[]>("tuning/cents"));
        Assert.Equal([0, 2], Call<int[]>("mode/degrees"));
        Assert.Equal(200, Call<double>("mode/degreeToFreq degree 2"));
    }

    [Fact]
    public void Names_are_found_without_allocating()
    {
        Assert.Equal(
            (35, 108, 65), (TuningCatalogue.Names.Length, SuperColliderScales.All.Length, PutnamScales.All.Length));
        static void Find()
        {
            _ = TuningCatalogue.Find("WCGAMMA")!.Size;
            _ = ScaleCatalogue.Find("wholeleading")!.Degrees;
            Generators.Chain(stackalloc double[31], 696.6, 1200, 3);
        }
        Find();
        Assert.Equal(0, Allocation.Of(Find));
    }

    [Fact]
    public void A_search_ranks_by_likeness_and_passes_over_broken_files()
    {
        Directory.CreateDirectory(Scratch.PathOf("inner"));
        Save("inner/near.SCL", "Tempered triad|3|400.0|700.0|2");
        Save("same.scl", "Pure triad|3|3/2|5/4|2");
        Save("broken.scl", "Broken triad|3|5//4");
        Call<string>("tuning/export dense.scl tuning et53");
        Live = Playing(Load("live.txt", "5/4 3/2 2"), 0);
        string[] Names(string options) =>
            [.. Call<FoundTuning[]>($"tuning/find . {options}").Select(found => Path.GetFileName(found.Path))];

        Assert.Equal(["same.scl", "near.SCL", "dense.scl"], Names(""));
        Assert.Equal(["near.SCL"], Names("name 'TRIAD near'"));
        Assert.Equal(["dense.scl"], Names("size 53"));
        Assert.Equal(["near.SCL"], Names("cents 400 700 1200 limit 1"));
        Assert.Equal((13.686 + 1.955) / 3, Call<FoundTuning[]>("tuning/find .")[1].DistanceCents!.Value, 1e-3);
    }
}
