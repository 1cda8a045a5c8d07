namespace LiveScales.Engine.Parameters;

/// <summary>A unit says what a note parameter's number measures.</summary>
internal enum ParameterUnit
{
    /// <summary>The number is a count, a choice, a place or a share.</summary>
    None,
    Hertz,
    Keys,
    Degrees,
    Periods,
    Cents,
    Seconds,

    /// <summary>The number is a linear factor on a level.</summary>
    Gain,

    /// <summary>The number counts frames of a recording.</summary>
    Frames,
}
