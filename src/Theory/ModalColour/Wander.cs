namespace LiveScales.Theory.ModalColour;

/// <summary>A random move that keeps every equality among a scale's intervals.</summary>
internal static class Wander
{
    public const int MostNotes = 72;

    /// <summary>
    /// Intervals within 0.005 cents are equal. That covers pitches sent as 32-bit floats or written to three
    /// decimals; their error is carried along unchanged, so it never grows.
    /// </summary>
    private const int Rounder = 2;

    /// <summary>Unequal intervals stay this far apart, or the next move would take them for equal.</summary>
    private const double ColourMarginCents = 0.02;

    private const double SmallestStepCents = 1;

    /// <summary>A move that is cut short stops before the wall, where two notes would all but merge.</summary>
    private const double ShareOfRoom = 0.8;

    private const int Tries = 64;

    /// <summary>
    /// An ascending scale from 0 on the same flat, <paramref name="distanceCents"/> away (Euclidean), or nearer if
    /// no direction tried has that much room before notes cross or, with <paramref name="sameColour"/>, the
    /// colour changes.
    /// </summary>
    public static double[] From(
        double[] cents, double periodCents, double distanceCents, bool sameColour, Random random)
    {
        ColourChecks.Within(distanceCents, "distance", 0);
        ColourChecks.AtMostNotes(cents, "scale", MostNotes);
        var scale = new PeriodicScale(cents, periodCents, "scale");
        if (scale.Intervals(1).Min() <= 0)
            throw new InputException("scale: its pitches must ascend within one period");
        var space = new ColourSpace(scale, Arrangement.Mct, Rounder, CancellationToken.None);
        var flat = space.FlatOf(cents, "scale");
        // Transposition is always one of the directions.
        if (flat.Directions.Length < 2)
            throw new InputException("scale: its steps are all equal, so it cannot move and keep its equalities");

        var walls = Walls(scale, space, sameColour);
        var best = Array.Empty<double>();
        var room = -1.0;
        for (var i = 0; i < Tries && room < distanceCents; i++)
        {
            var heading = Heading(flat, scale.Size, random);
            var found = walls.Min(wall => wall.Room(heading));
            if (found > room)
            {
                best = heading;
                room = found;
            }
        }
        var moved = scale.Mode(0);
        Motion.Add(moved, best, room >= distanceCents ? distanceCents : room * ShareOfRoom);
        return moved;
    }

    /// <summary>A motion of one cent along the flat that leaves the root still.</summary>
    private static double[] Heading(Flat flat, int size, Random random)
    {
        var anywhere = new double[size];
        var along = new double[size];
        Motion.Draw(anywhere, 1, random);
        flat.Slide(along, anywhere);
        var heading = PeriodicScale.FromZero(along);
        Motion.Resize(heading, 1);
        return heading;
    }

    private static Wall[] Walls(PeriodicScale scale, ColourSpace space, bool sameColour)
    {
        var steps = scale.ByDegree(degree => new Wall(
            Hyperplane.Of(0, (degree, -1), ((degree + 1) % scale.Size, 1)),
            scale.Interval(degree, 1), SmallestStepCents));
        var borders = space.Rows
            .Select(row => new Wall(row, row.At(scale.Pitches, scale.Edo), ColourMarginCents))
            .Where(wall => space.Tolerance.Sign(wall.Cents) != 0);
        return sameColour ? [.. steps, .. borders] : steps;
    }

    /// <summary>A quantity, now <paramref name="Cents"/>, that must not come within a margin of 0.</summary>
    private readonly record struct Wall(Hyperplane Row, double Cents, double MarginCents)
    {
        public double Room(double[] heading)
        {
            var approach = -Math.Sign(Cents) * Row.Along(heading);
            return approach > 1e-9 ? Math.Max(Math.Abs(Cents) - MarginCents, 0) / approach : double.PositiveInfinity;
        }
    }
}
