using LiveScales.Theory;

namespace LiveScales.Worker.StateFiles;

/// <summary>Brings a state file of any released version to the present one.</summary>
internal static class StateMigration
{
    private const int FirstVersion = 1;

    /// <exception cref="InputException">No release up to this one has written that version.</exception>
    public static void RequireKnown(int version)
    {
        if (version is < FirstVersion or > SavedState.CurrentVersion)
        {
            throw new InputException(
                $"has version {version} of the format, and this LiveScales reads up to {SavedState.CurrentVersion}");
        }
    }

    public static SavedState ToCurrent(SavedState state) => state.Version == FirstVersion ? FromVersion1(state) : state;

    /// <summary>
    /// Version 1 had no parts. All that it holds is the instrument's or <c>main</c>'s, and stays put.
    /// </summary>
    private static SavedState FromVersion1(SavedState state) => state with { Version = 2, Parts = [] };
}
