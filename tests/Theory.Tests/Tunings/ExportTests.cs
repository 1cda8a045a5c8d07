using System.Globalization;
using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

public class ExportTests : TuningTest
{
    private const string WhiteKeys = "12|21|108|60|69|432|7|0|x|1|x|2|3|x|4|x|5|x|6";

    public ExportTests()
    {
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        commas.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = commas;
    }

    [Theory]
    [InlineData("a.tun")]
    [InlineData("a.coll")]
    [InlineData("a.txt")]
    [InlineData("a.dat format coll")]
    public void A_table_of_the_live_keys_reads_back_with_its_gaps_and_steps(string target)
    {
        Live = Playing(Load("major.scl", "!|Major|7|9/8|5/4|4/3|3/2|5/3|15/8|2", WhiteKeys), 0);
        var loaded = TuningFile.Load(Call<string>($"tuning/export {target}"));
        AssertSameKeys(Live.KeysHz, loaded.Keys());
        AssertNear(Live.TuningCents, loaded.Tuning.Cents);
    }

    [Theory]
    [InlineData(WhiteKeys, 12)]
    [InlineData("0|0|127|50|69|440|0", 0)]
    [InlineData("3|0|127|61|61|100|-2|-1|4|4", 3)]
    [InlineData("2|0|127|60|60|100|5|0|0", 2)]
    public void A_scale_and_its_shortest_map_read_back(string map, int size)
    {
        Live = Playing(Load("odd.scl", "Odd|5|-3.5|5/4|9/8|3/2|1190.0", map), 0);
        var loaded = TuningFile.Load(Call<string>("tuning/export a.scl"), Call<string>("tuning/export a.kbm"));
        AssertSameKeys(Live.KeysHz, loaded.Keys());
        Assert.Equal(Live.RootKey, loaded.RootKey);
        Assert.Contains($"! Size of the map:\n{size}\n", Call<string>("tuning/export_text kbm"));
    }

    [Fact]
    public void Every_catalogue_tuning_reads_back_in_every_exact_format() => Assert.All(TuningCatalogue.All, tuning =>
    {
        foreach (var extension in new[] { "scl", "tun", "coll" })
        {
            var path = Call<string>($"tuning/export {tuning.Name}.{extension} tuning {tuning.Name}");
            AssertSameKeys(new LoadedTuning(tuning).Keys(), TuningFile.Load(path).Keys());
        }
    });

    [Fact]
    public void A_scala_file_keeps_its_ratios_and_description()
    {
        const string Pitches = " 156348578434374084375/147573952589676412928| 700.0| 531441/262144| 3/1";
        Save("a.scl", $"Pélog, \"as heard\"|4|{Pitches}");
        var exported = Call<string>("tuning/export_text scl file a.scl").Replace('\n', '|');
        Assert.Equal($"! a.scl|!|Pélog, \"as heard\"| 4|!|{Pitches}|", exported);
        Call<string>("tuning/export a.tun file a.scl");
        Assert.Equal("Pélog, 'as heard'", Call<TuningContents>("tuning/read a.tun").Description);
    }

    [Fact]
    public void The_live_tuning_keeps_its_ratios_and_description()
    {
        Live = Playing(Load("a.scl", "x|4|2187/2048|700.0|531441/262144|3"), 0) with { Description = "Mixed" };
        var exported = Call<string>("tuning/export_text scl").Replace('\n', '|');
        Assert.EndsWith("|Mixed| 4|!| 2187/2048| 700.0| 531441/262144| 3/1|", exported);
    }

    [Fact]
    public void SysEx_reads_back_to_half_its_unit()
    {
        var loaded = TuningFile.Load(Call<string>("tuning/export a.syx tuning sruti"));
        AssertSameKeys(new LoadedTuning(TuningCatalogue.Get("sruti")).Keys(), loaded.Keys(), 0.0031);
        Assert.Equal(22, loaded.Tuning.Size);
    }

    [Fact]
    public void Keys_beyond_the_range_of_sysex_stay_standard_without_hiding_the_steps()
    {
        var loaded = TuningFile.Load(Call<string>("tuning/export a.syx cents 240 480 720 960 1200"));
        Assert.Equal(5, loaded.Tuning.Size);
        Assert.Equal(Pitch.NoteToHz(127), loaded.KeysHz![127]);
    }

    [Fact]
    public void A_damaged_sysex_file_says_where() => Assert.Equal(
        "a.syx, byte 0: the message is cut short or damaged",
        Refusal(() => TuningFile.Load(Scratch.Write("a.syx", Convert.FromHexString("F07F7F0802000145")))));

    [Fact]
    public void Max_and_Pd_get_their_own_punctuation()
    {
        Save("a.kbm", "0|69|69|69|69|440.5|0");
        Assert.Contains("\n68, 0;\n69, 440.5;\n", Call<string>("tuning/export_text coll kbm a.kbm"));
        Assert.Contains("\n68 0;\n69 440.5;\n", Call<string>("tuning/export_text pd kbm a.kbm"));
    }

    [Fact]
    public void A_file_is_replaced_only_on_request_and_never_by_a_failure()
    {
        var path = Scratch.Write("a.scl", "precious");
        Assert.Contains("exists already", Refusal(() => Call<string>("tuning/export a.scl")));
        Assert.Contains("unknown tuning", Refusal(() => Call<string>("tuning/export a.scl tuning no overwrite true")));
        Assert.Equal("precious", File.ReadAllText(path));
        Call<string>("tuning/export a.scl overwrite true");
        Assert.Equal(12, TuningFile.Load(path).Tuning.Size);
        Assert.Equal([path], Directory.GetFiles(Scratch.Folder));
    }

    [Fact]
    public void Keys_that_are_no_degrees_cannot_be_a_map()
    {
        Save("a.tun", "[Tuning]|note 3=333");
        Assert.StartsWith("key 3 is not a degree", Refusal(() => Call<string>("tuning/export a.kbm file a.tun")));
    }
}
