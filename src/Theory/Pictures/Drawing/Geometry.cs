namespace LiveScales.Theory.Pictures.Drawing;

/// <summary>A place in a picture, in pixels with y downward, or a pair of values on a chart.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(X * X + Y * Y);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>Gives a point on a circle about the origin, clockwise from the top.</summary>
    public static Point OnDial(double turns, double radius) =>
        new Point(Math.Sin(turns * Math.Tau), -Math.Cos(turns * Math.Tau)) * radius;
}

internal readonly record struct Segment(Point From, Point To)
{
    public Point Heading => (To - From) * (1 / (To - From).Length);

    public Point At(double share) => From + (To - From) * share;

    public bool Crosses(Segment other) =>
        Side(other.From) * Side(other.To) < 0 && other.Side(From) * other.Side(To) < 0;

    /// <summary>Tells whether two segments have the same ends, to a fraction of a pixel.</summary>
    public bool Coincides(Segment other) => Math.Min(
        (From - other.From).Length + (To - other.To).Length, (From - other.To).Length + (To - other.From).Length) < 0.5;

    /// <summary>The part inside the box, if any (Liang and Barsky).</summary>
    public Segment? Within(Box box)
    {
        var enter = 0.0;
        var leave = 1.0;
        return Narrow(From.X - box.Centre.X, To.X - From.X, box.Width / 2)
            && Narrow(From.Y - box.Centre.Y, To.Y - From.Y, box.Height / 2)
            ? new Segment(At(enter), At(leave))
            : null;

        bool Narrow(double start, double run, double half)
        {
            if (run == 0)
                return Math.Abs(start) < half;
            var a = (-half - start) / run;
            var b = (half - start) / run;
            enter = Math.Max(enter, Math.Min(a, b));
            leave = Math.Min(leave, Math.Max(a, b));
            return enter < leave;
        }
    }

    private double Side(Point point) => (To.X - From.X) * (point.Y - From.Y) - (To.Y - From.Y) * (point.X - From.X);
}

internal readonly record struct Box(Point Centre, double Width, double Height)
{
    public double Left => Centre.X - Width / 2;

    public double Right => Centre.X + Width / 2;

    public double Top => Centre.Y - Height / 2;

    public double Bottom => Centre.Y + Height / 2;

    /// <summary>The smallest box that holds the points.</summary>
    public static Box Around(IReadOnlyCollection<Point> points)
    {
        var low = new Point(points.Min(point => point.X), points.Min(point => point.Y));
        var high = new Point(points.Max(point => point.X), points.Max(point => point.Y));
        return new Box((low + high) * 0.5, high.X - low.X, high.Y - low.Y);
    }

    public Box Padded(double x, double y) => new(Centre, Width + 2 * x, Height + 2 * y);

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
}
