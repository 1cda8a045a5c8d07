using LiveScales.Theory.ModalColour;
using static LiveScales.Theory.Tests.ModalColour.Known;

namespace LiveScales.Theory.Tests.ModalColour;

public class WanderTests
{
    private static readonly double[] JustCents = JustIntervals.Named(["dia"], 1200);

    private readonly Random random = new(1);

    [Fact]
    public void A_small_move_has_the_stated_length_and_keeps_the_colour()
    {
        var moved = Wander.From(JustCents, 1200, 20, sameColour: true, random);
        Assert.Equal(20, Distance(JustCents, moved), 1e-9);
        Assert.Equal(Colours.SignVector(JustCents, edo: 1200), Colours.SignVector(moved, edo: 1200));
    }

    [Theory]
    [InlineData(true, 30)]
    [InlineData(true, 5000)]
    [InlineData(false, 150)]
    [InlineData(false, 5000)]
    public void A_long_walk_keeps_moving_and_ascending_on_its_flat(bool sameColour, double distanceCents)
    {
        var scale = JustCents;
        var colours = new HashSet<string>();
        for (var step = 0; step < 200; step++)
        {
            var moved = Wander.From(scale, 1200, distanceCents, sameColour, random);
            Assert.InRange(Distance(scale, moved), 1, distanceCents + 1e-9);
            Assert.Equal(0, moved[0]);
            Assert.All(moved.Zip([.. moved[1..], 1200]), pair => Assert.True(pair.First < pair.Second));
            Assert.Equal(JustMajorRows, Colours.ZeroRows(scale = moved, edo: 1200, rounder: 7));
            colours.Add(string.Concat(Colours.SignVector(scale, edo: 1200, rounder: 7)));
        }
        Assert.Equal(sameColour, colours.Count == 1);
    }

    [Theory]
    [InlineData(7)]
    [InlineData(19)]
    [InlineData(Wander.MostNotes)]
    public void Rounded_pitches_keep_the_equalities_that_they_stand_for(int notes)
    {
        var exact = MeantoneCents(notes);
        var moved = Wander.From([.. exact.Select(cents => Math.Round(cents, 3))], 1200, 2, sameColour: true, random);
        Assert.Equal(2, Distance(exact, moved), 0.01);
        Assert.Equal(
            Colours.SignVector(exact, edo: 1200, rounder: 6), Colours.SignVector(moved, edo: 1200, rounder: 2));
    }

    [Theory]
    [InlineData("all equal", 0, 400, 800)]
    [InlineData("ascend", 0, 700, 400)]
    [InlineData("2 or more", 0)]
    public void A_scale_that_cannot_wander_says_why(string cause, params int[] cents) => Assert.Contains(cause,
        Assert.Throws<InputException>(() => Wander.From([.. cents], 1200, 10, false, random)).Message);
}
