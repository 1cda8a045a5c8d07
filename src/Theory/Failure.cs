namespace LiveScales.Theory;

/// <summary>Puts an exception into words for the user.</summary>
internal static class Failure
{
    /// <summary>Whether the cause lies in the input or the machine, rather than in this program.</summary>
    public static bool IsExpected(Exception error) =>
        error is InputException or IOException or InvalidDataException or UnauthorizedAccessException;

    public static string Describe(Exception error) => error switch
    {
        _ when IsExpected(error) => error.Message,
        OperationCanceledException => "cancelled",
        OutOfMemoryException => "too large: it ran out of memory",
        _ => $"internal error: {error.GetType().Name}: {error.Message}",
    };
}
