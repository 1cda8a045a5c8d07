using System.Globalization;
using LiveScales.Theory.Tunings;

namespace LiveScales.Theory.Tests.Tunings;

/// <summary>Reads files that are laid out as Scale Workshop's exporters write them, for a pentatonic on A.</summary>
public class ScaleWorkshopTests : TuningTest
{
    private static readonly double[] Ratios = [1, 9 / 8.0, 5 / 4.0, 3 / 2.0, 5 / 3.0];

    private static readonly double?[] KeysHz =
        Pitch.Keys(key => 440 * Ratios[(key + 1) % 5] * Math.Pow(2, (key + 1) / 5 - 14));

    [Theory]
    [InlineData("# Tuning file for Max/MSP coll objects. - Created using it|# Five|#|", "{0}, {1:F7};", "Five")]
    [InlineData("", "{1:F7};", "")]
    [InlineData("", "{1:F7}", "")]
    [InlineData("", "{1:F7} Hz", "")]
    [InlineData("```text|", "{1:F7};;", "")]
    [InlineData("Key\tHz|", "{0}\t{1:F7}", "Key\tHz")]
    public void A_table_in_Hz_plays_its_keys(string heading, string row, string description)
    {
        var loaded = Load("a.txt", heading + Rows(row, hz => hz));
        AssertSameKeys(KeysHz, loaded.Keys(), 0.01);
        Assert.Equal((5, description), (loaded.Tuning.Size, loaded.Tuning.Description));
    }

    [Fact]
    public void The_128_frequencies_may_be_an_array_on_one_line() =>
        AssertSameKeys(KeysHz, Load("a.json", $"[{Rows("{1}", hz => hz).Replace("|", ", ")}]").Keys());

    [Theory]
    [InlineData("60, 261.6;|60, 262;", "line 2: key 60 is given again")]
    [InlineData(null, "line 1: the numbers are taken as Hz, though they resemble MIDI notes")]
    public void A_doubtful_table_gets_a_warning(string? rows, string doubt)
    {
        ReadCents("a.txt", rows ?? Rows("{0}, {0}.5;", hz => hz));
        Assert.StartsWith("a.txt, " + doubt, Assert.Single(Warnings));
    }

    [Fact]
    public void A_column_of_128_cents_is_still_a_list_of_steps() => Assert.Equal(
        128, ReadCents("a.txt", string.Join('|', Enumerable.Range(1, 128).Select(step => $"{15 * step};"))).Length);

    [Fact]
    public void A_column_of_frequencies_for_some_of_the_keys_is_refused() => Assert.Contains(
        "these 88 numbers seem to be frequencies",
        Refusal(() => Load("a.txt", string.Join('|', Rows("{1:F3}", hz => hz).Split('|')[21..109]))));

    [Theory]
    [InlineData("note 1=\"#=0 % 203.91\"|note 5=\"#>-5 % 1200 ~999\"|note 69=\"! 440\"", "differs by up to")]
    [InlineData("note 311=\"#=0 % 1200\"", "cannot be read")]
    public void The_exact_table_of_a_tun_file_rules(string formulas, string doubt)
    {
        var table = Rows("note {0}= {1:F6}", hz => 100 * Pitch.HzToNote(hz));
        Save("a.tun", $"[Exact Tuning]|{table}|[Functional Tuning]|{formulas}");
        AssertSameKeys(KeysHz, Call<double?[]>("tuning/keys a.tun"), 1e-4);
        Assert.Contains($"line 131: [Functional Tuning] {doubt}", Assert.Single(Warnings));
    }

    [Fact]
    public void An_ableton_file_has_its_root_on_the_key_of_its_frequency()
    {
        const string Directives = "! @ABL REFERENCE_PITCH 4 0 440.00000000|! @ABL SOURCE Scale Workshop / its makers";
        AssertSameKeys(KeysHz, Load("a.ascl", $"Five|5|9/8 ! D|5/4|3/2|5/3|2/1|{Directives}").Keys());
    }

    [Fact]
    public void A_dump_may_have_an_accent_in_its_name_and_keys_clamped_to_its_range()
    {
        var dump = new byte[Mts.DumpLength];
        Mts.EncodeDump(dump, Array.ConvertAll(KeysHz, hz => Math.Clamp(Pitch.HzToNote(hz!.Value), 0, 127.9998)), "P");
        dump[7] = (byte)'÷';
        var loaded = TuningFile.Load(Scratch.Write("a.syx", dump));
        AssertSameKeys(KeysHz[50..90], loaded.Keys()[50..90], 0.004);
        Assert.Equal(5, loaded.Tuning.Size);
    }

    private static string Rows(string format, Func<double, double> valueOfHz) => string.Join(
        '|',
        KeysHz.Select((hz, key) => string.Format(CultureInfo.InvariantCulture, format, key, valueOfHz(hz!.Value))));
}
