namespace LiveScales.Theory.Tunings;

/// <summary>A pitch form says how a pitch was written, and so what its value measures.</summary>
internal enum PitchForm
{
    /// <summary>The pitch is a number with no point and no unit.</summary>
    Whole,

    /// <summary>The pitch is a number with a decimal point or comma, and no unit.</summary>
    Decimal,

    /// <summary>The pitch is a frequency ratio such as 3/2.</summary>
    Ratio,

    /// <summary>
    /// The pitch is a frequency ratio made with a root or a power. A whole number can be added to it.
    /// </summary>
    Power,
    Cents,
    Hertz,

    /// <summary>The pitch is a note name, and its value is the MIDI key.</summary>
    Note,
}
