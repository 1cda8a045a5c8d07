namespace LiveScales.Protocol.State;

/// <summary>The values that a mapped controller runs through.</summary>
/// <param name="Low">The value at position 0.</param>
/// <param name="High">The value at position 127.</param>
/// <param name="Curve">0 is straight; above 0 the first part of the travel is the finest.</param>
/// <param name="IsWhole">The target takes only whole numbers.</param>
internal readonly record struct ControllerRange(double Low, double High, double Curve = 0, bool IsWhole = false)
{
    /// <summary>The target takes no value, and is sent when the controller is pressed.</summary>
    public bool IsButton { get; init; }

    /// <summary>The target is the whole instrument's, or names its part, so any keyboard may move it.</summary>
    public bool IsInstrumentWide { get; init; }

    /// <summary>
    /// The target is no part of a song, so a change of song leaves this mapping of <c>main</c> alone.
    /// </summary>
    public bool BelongsToRoom { get; init; }

    public double ValueAt(int position)
    {
        var travel = position / 127.0;
        if (Math.Abs(Curve) > 0.001)
            travel = (1 - Math.Exp(Curve * travel)) / (1 - Math.Exp(Curve));
        var value = Math.Clamp(double.Lerp(Low, High, travel), Math.Min(Low, High), Math.Max(Low, High));
        return IsWhole ? Math.Round(value) : value;
    }
}
