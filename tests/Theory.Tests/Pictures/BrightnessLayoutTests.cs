using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures;
using LiveScales.Theory.Pictures.Drawing;
using LiveScales.Theory.Pictures.Layout;
using LiveScales.Theory.Tests.ModalColour;

namespace LiveScales.Theory.Tests.Pictures;

public class BrightnessLayoutTests
{
    /// <summary>One scale for each seven-note set class of 12-EDO, with its layout.</summary>
    private static readonly Lazy<List<(double[] Set, Diagram Diagram)>> Heptads = new(() =>
    [
        .. Choices.Of(12, 7).Select(set => set.ToArray())
            .DistinctBy(set => set.Min(root => Math.Min(Mask(set, root, 1), Mask(set, root, -1))))
            .Select(set => Array.ConvertAll(set, step => (double)step))
            .Select(set => (set, Checked(new GraphRequest(set)))),
    ]);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_diatonic_modes_stand_on_one_line(bool fixedDo) =>
        Assert.Single(Checked(new GraphRequest(Known.Major, FixedDo: fixedDo)).Nodes.DistinctBy(node => node.Centre.X));

    [Fact]
    public void The_pentad_in_15_edo_is_symmetric_with_one_crossing()
    {
        var diagram = Checked(new GraphRequest([0, 1, 4, 9, 11], Edo: 15));
        Assert.Equal((1, true), (Crossings(diagram), LooksTheSameUpsideDown(diagram)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Werckmeister_has_few_crossings(bool labelled) => Assert.InRange(
        Crossings(Checked(new GraphRequest(Known.Werckmeister, ShowSums: labelled, ShowPitches: labelled))), 0, 4);

    [Fact]
    public void All_seven_note_set_classes_are_clear_with_few_crossings()
    {
        Assert.Equal(38, Heptads.Value.Count);
        var crossings = Heptads.Value.ConvertAll(heptad => Crossings(heptad.Diagram));
        Assert.InRange(crossings.Max(), 0, 3);
        Assert.InRange(crossings.Sum(), 0, 30);
    }

    [Fact]
    public void Every_seven_note_scale_that_is_its_own_inversion_is_drawn_symmetrically()
    {
        var symmetric = Heptads.Value.FindAll(heptad => Enumerable.Range(12, 12)
            .Any(axis => heptad.Set.All(pitch => heptad.Set.Contains((axis - pitch) % 12))));
        Assert.Equal(10, symmetric.Count);
        Assert.All(symmetric, heptad => Assert.True(LooksTheSameUpsideDown(heptad.Diagram)));
    }

    [Theory]
    [InlineData(0, 1, 3, 4, 6, 7, 9, 10)]
    [InlineData(0, 2, 4, 6, 8, 10)]
    [InlineData(0, 1, 2, 6, 7, 8)]
    public void Identical_modes_mirror_each_other(params int[] set) =>
        Assert.True(IsUnchangedBy(Checked(new GraphRequest([.. set])), -1, 1));

    [Fact]
    public void Two_scales_and_nearly_equal_modes_stay_clear()
    {
        Checked(new GraphRequest(Known.Major, Known.JustMajor));
        Assert.InRange(Checked(new GraphRequest([0, 1, 2.001, 6, 7.001, 8])).Nodes.Max(node => node.Bottom), 0, 2000);
    }

    [Fact]
    public void The_densest_graph_allowed_stays_clear_and_a_denser_one_is_refused()
    {
        Assert.Equal(256, Checked(AlternatingSteps(32)).Edges.Length);
        Assert.Contains("289 arrows", Assert.Throws<InputException>(() => Checked(AlternatingSteps(34))).Message);

        static GraphRequest AlternatingSteps(int notes) =>
            new([.. Enumerable.Range(0, notes).Select(i => 3 * i / 2)], ShowPitches: false, Edo: 3 * notes / 2);
    }

    /// <summary>The layout, after checking that height is the sum and that nothing covers a label.</summary>
    private static Diagram Checked(GraphRequest request)
    {
        var sums = request.Graph(default).Sums;
        var diagram = BrightnessPicture.Arrange(request, default).Diagram;
        var top = diagram.Nodes.Min(node => node.Centre.Y);
        var bottom = diagram.Nodes.Max(node => node.Centre.Y);
        foreach (var (i, node) in diagram.Nodes.Index())
        {
            var share = sums.Max() == sums.Min() ? 0 : (sums[i] - sums.Min()) / (sums.Max() - sums.Min());
            Assert.Equal(double.Lerp(bottom, top, share), node.Centre.Y, 1e-6);
            Assert.DoesNotContain(diagram.Nodes[..i], other => Covers(node, other.Centre, 2));
            // Walking along each arrow is independent of the clipping that the layout uses.
            Assert.DoesNotContain(diagram.Edges.Where(edge => !edge.Touches(i)).Select(diagram.Arrow), arrow =>
                Enumerable.Range(0, 501).Any(step => Covers(node, arrow.At(step / 500.0), 1)));
        }
        Assert.All(diagram.Edges.Select(diagram.Arrow), arrow => Assert.True(arrow.To.Y < arrow.From.Y));
        return diagram;
    }

    private static bool Covers(Box box, Point point, double zoom) =>
        Math.Abs(point.X - box.Centre.X) < zoom * box.Width / 2
        && Math.Abs(point.Y - box.Centre.Y) < zoom * box.Height / 2;

    private static int Crossings(Diagram diagram) => diagram.Edges.Sum(a => diagram.Edges.Count(b =>
        a.From < b.From && a.To != b.To && diagram.Arrow(a).Crosses(diagram.Arrow(b))));

    private static bool LooksTheSameUpsideDown(Diagram diagram) =>
        IsUnchangedBy(diagram, 1, -1) || IsUnchangedBy(diagram, -1, -1);

    private static bool IsUnchangedBy(Diagram diagram, int xSign, int ySign)
    {
        var middle = Box.Around([.. diagram.Nodes.Select(node => node.Centre)]).Centre;
        var places = Array.ConvertAll(diagram.Nodes, node => node.Centre - middle);
        var image = Array.ConvertAll(places, place =>
            Array.FindIndex(places, other => (other - new Point(place.X * xSign, place.Y * ySign)).Length < 0.01));
        return !image.Contains(-1) && diagram.Edges.All(edge =>
            diagram.Edges.Any(other => other.Touches(image[edge.From]) && other.Touches(image[edge.To])));
    }

    private static int Mask(int[] set, int root, int sign) => set.Sum(step => 1 << (sign * (step - root) + 12) % 12);
}
