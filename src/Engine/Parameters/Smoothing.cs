namespace LiveScales.Engine.Parameters;

/// <summary>
/// A smoothing says how long a sounding note takes to reach a parameter's new value. The default is no time at all.
/// </summary>
/// <param name="Seconds">The time that it takes, or the least time if another parameter sets it.</param>
/// <param name="SetBy">The name, in any letter case, of a parameter whose value is the time in seconds.</param>
internal readonly record struct Smoothing(double Seconds, string? SetBy = null)
{
    /// <summary>The usual time is quick enough to follow a hand and slow enough to hide a controller's steps.</summary>
    public const double UsualSeconds = 0.02;

    /// <summary>A change that is quicker than this is heard as a click.</summary>
    public const double ClickFreeSeconds = 0.005;

    public static Smoothing Usual => new(UsualSeconds);
}
