using LiveScales.Theory.Catalogue;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Pictures.Drawing;

namespace LiveScales.Theory.Pictures;

internal static class BraceletPicture
{
    private const int MostNotes = 1200;
    private const int MostMarkedSteps = 72;

    [Function("plot/bracelet", "The scale as beads on a circle, with its steps and mirror axes, as SVG.",
        Example = "0 2 4 5 7 9 11")]
    public static string Draw(
        [Pitches] double[] set, Heading heading, [Octave] double edo = 12, [Digits] int numdigits = 2)
    {
        ColourChecks.AtMostNotes(ColourChecks.Pitches(set, "set", 1), "set", MostNotes);
        var tolerance = new Tolerance(6);
        var classes = Array.ConvertAll(set, pitch => tolerance.Reduce(pitch, ColourChecks.Octave(edo)));
        double[] notes = [.. classes.DistinctBy(tolerance.Round).Order()];
        double[] steps = [.. notes.Zip([.. notes[1..], notes[0] + edo], (low, high) => high - low)];

        var radius = Math.Clamp(notes.Length * 11, 140, 400);
        var half = radius + 24 + notes.Max(note => Theme.Width(Notation.Number(note, numdigits)));
        var title = heading.Title ?? $"{notes.Length}-note scale in an octave of {Notation.Number(edo, 4)}";
        var svg = new Svg(2 * half, 2 * (radius + 32), title);
        var centre = new Point(half, radius + 32);
        svg.Circle(centre, radius, "soft stroke");
        svg.Polyline(notes.Append(notes[0]).Select(note => At(note, radius)), "hue0");
        foreach (var axis in MirrorAxes(notes, steps, edo))
            svg.Line(new Segment(At(axis, radius), At(axis, -radius)), "soft dashed");
        for (var step = 0; step < edo && edo <= MostMarkedSteps && double.IsInteger(edo); step++)
        {
            svg.Circle(At(step, radius), 3.5, "paper");
            svg.Circle(At(step, radius), 3.5, "soft stroke");
        }
        var bead = Math.Clamp(steps.Min() / edo * Math.PI * radius - 1, 4.5, 9);
        foreach (var note in notes)
            svg.Circle(At(note, radius), bead, "hue0");
        svg.Circle(At(classes[0], radius), bead, "hue1");
        svg.Circle(At(classes[0], radius), bead + 3, "hue1 stroke");

        var taken = new List<Box>();
        foreach (var note in notes)
            Label(note, note, radius, 1);
        // Every bead lies behind the chord of a step of over half the octave, so that one is labelled on its arc.
        foreach (var (note, step) in notes.Zip(steps).Where(pair => pair.Second < edo))
            Label(step, note + step / 2, step > edo / 2 ? radius : radius * Math.Cos(Math.PI * step / edo), -1);
        return svg.ToString();

        Point At(double pitch, double distance) => centre + Point.OnDial(pitch / edo, distance);

        // Outside a bead or inside a chord, unless an earlier label is in the way.
        void Label(double value, double pitch, double distance, int side)
        {
            var text = Notation.Number(value, numdigits);
            var outward = Point.OnDial(pitch / edo, side);
            var middle = At(pitch, distance + side * 14) + new Point(outward.X * Theme.Width(text) / 2, outward.Y * 6);
            var box = Svg.TagBox(middle, text);
            if (taken.Exists(box.Overlaps))
                return;
            taken.Add(box);
            svg.Tag(middle, text, side > 0 ? "ink" : "soft");
        }
    }

    /// <summary>A pitch on each axis about which the steps read the same both ways. Too many would be a blur.</summary>
    private static List<double> MirrorAxes(double[] notes, double[] steps, double edo)
    {
        var n = notes.Length;
        List<double> axes = [.. Enumerable.Range(0, n)
            .Where(k => Enumerable.Range(0, n).All(i => Math.Abs(steps[i] - steps[(k - 1 - i + n) % n]) < edo * 1e-6))
            .Select(k => (notes[0] + notes[k]) / 2)];
        return axes.Count <= 6 ? axes : [];
    }
}
