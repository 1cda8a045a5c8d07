namespace LiveScales.Engine.Pitch;

/// <summary>The program starts in 12-EDO, with the major scale on middle C.</summary>
internal static class StartingTuning
{
    public const int Divisions = 12;
    public const int RootKey = 60;
    public const double RootHz = 261.6255653005986;

    /// <summary>The scale's degrees lie on these steps of the tuning, counted from the root.</summary>
    public static ReadOnlySpan<int> ScaleSteps => [0, 2, 4, 5, 7, 9, 11];
}
