namespace LiveScales.Theory.Tunings;

/// <summary>
/// A pitch unit says what a plain number means in some place, and so what a pitch there is turned into.
/// </summary>
internal enum PitchUnit
{
    /// <summary>The number is not a pitch.</summary>
    None,
    Cents,
    Ratio,
    Hertz,
    Key,
}
