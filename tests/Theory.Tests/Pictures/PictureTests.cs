using System.Globalization;
using System.Xml.Linq;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures;
using LiveScales.Theory.Tests.ModalColour;

namespace LiveScales.Theory.Tests.Pictures;

public class PictureTests
{
    [Theory]
    [InlineData("brightness")]
    [InlineData("flat")]
    [InlineData("bracelet")]
    [InlineData("intervals")]
    [InlineData("list")]
    public void A_title_stays_text_and_odd_input_gives_finite_numbers_in_any_locale(string kind)
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "٫" } };
        Assert.All(["0 4.5 7", "0 0 0", "0 4 8", "7 -30 2", "0 1e-300 0", "1e8 -1e8 5"], numbers =>
        {
            var svg = Draw(kind, $"{numbers} title \"<script>&\u0001 ♭𝄞\"");
            Assert.Contains("<script>&  ♭𝄞", Texts(svg));
            Assert.DoesNotMatch("NaN|Infinity|∞|٫", svg.ToString());
        });
    }

    [Fact]
    public void Brightness_labels_follow_the_options()
    {
        Assert.Subset(Texts(Draw("brightness", "0 2 4 5 7 9 11 fixed_do true")).ToHashSet(),
            new HashSet<string> { "I (38)", "II (36)", "2, 4, 5, 7, 9, 11, 0" });
        Assert.Contains("0, 3.9, 7", Texts(Draw("brightness", "0 3.863 7.02 numdigits 1")));
        Assert.Equal(["I", "II", "i", "ii"], Texts(Draw("brightness", "0 5 goal 0 4 show_sums 0 show_pitches 0"))[1..]);
    }

    [Fact]
    public void The_just_flat_is_divided_by_three_lines_of_which_the_first_is_y_equals_2x()
    {
        var view = new FlatView(new FlatSampler(Known.Major, Known.JustMajor), 2, 3, new Random(1), default);
        var (row, through, heading) = view.Borders[0];
        Assert.Equal((1, 0), (row, view.HiddenBorders));
        Assert.Equal(2 * through.X, through.Y, 1e-6);
        Assert.Equal(2 * heading.X, heading.Y, 1e-6);
        Assert.All(view.Colours, scales => Assert.Single(scales.DistinctBy(s => string.Concat(Colours.SignVector(s)))));

        var svg = Draw("flat", "0 2 4 5 7 9 11 target_scale 0 2.04 3.86 4.98 7.02 8.84 10.88 marks 0 2 3.9 5 7 9 11");
        Assert.Equal(3, Styled(svg, "dashed").Count());
        Assert.Subset(Texts(svg).ToHashSet(), new HashSet<string> { "set", "target", "A" });
    }

    [Fact]
    public void Hyperplanes_that_depend_on_hidden_degrees_are_counted_not_drawn()
    {
        var view = new FlatView(new FlatSampler([0, 3, 6, 9], TargetRows: []), 2, 3, new Random(1), default);
        // Of the eight rows for four notes, only step 1 = step 2 and the bisected octave leave out degree 4.
        Assert.Equal((2, 6), (view.Borders.Length, view.HiddenBorders));
    }

    [Theory]
    [InlineData("0 2 4 5 7 9 11", 1)]
    [InlineData("0 4 7", 0)]
    [InlineData("12 -9 6 9 0", 4)]
    public void A_bracelet_shows_its_mirror_axes(string set, int axes) =>
        Assert.Equal(axes, Styled(Draw("bracelet", set), "dashed").Count());

    [Theory]
    [InlineData("0 1 2", "10")]
    [InlineData("0 1", "11")]
    [InlineData("3 4.5 6", "9")]
    public void A_step_of_over_half_the_octave_is_labelled_clear_of_the_beads(string set, string step)
    {
        var svg = Draw("bracelet", set);
        var label = Styled(svg, "soft").Single(element => element.Value == step);
        Assert.All(Styled(svg, "hue0").Where(element => element.Name.LocalName == "circle"),
            bead => Assert.InRange(double.Hypot(Offset(bead, "x"), Offset(bead, "y")), 50, 500));

        double Offset(XElement bead, string axis) =>
            (double)bead.Attribute("c" + axis)! - (double)label.Attribute(axis)!;
    }

    [Fact]
    public void The_interval_matrix_has_a_row_for_each_span() => Assert.Equal(
        ["4", "3", "5", "7", "8", "9"], Styled(Draw("intervals", "0 4 7"), "ink").Skip(1).Select(e => e.Value));

    [Fact]
    public void A_long_list_is_thinned_but_keeps_its_spike()
    {
        var values = new double[100_000];
        values[54_321] = -1;
        var line = Styled(XElement.Parse(ListPicture.Draw(values, new Heading())), "hue0").Single();
        var heights = line.Attribute("points")!.Value.Split(' ').Select(point => point.Split(',')[1]).ToList();
        Assert.InRange(heights.Count, 500, 1200);
        Assert.Equal(2, heights.Distinct().Count());
    }

    private static XElement Draw(string kind, string arguments) =>
        XElement.Parse((string)FunctionCatalogue.Theory["plot/" + kind].Call(arguments, new() { Random = new(1) })!);

    private static string[] Texts(XElement svg) =>
        [.. svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value)];

    private static IEnumerable<XElement> Styled(XElement svg, string style) =>
        svg.Descendants().Where(element => element.Attribute("class")?.Value.Split(' ').Contains(style) == true);
}
