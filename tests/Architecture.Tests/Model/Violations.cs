namespace LiveScales.Architecture.Tests.Model;

/// <summary>A violation is a sentence that says what breaks a rule, and where.</summary>
internal static class Violations
{
    /// <summary>Fails with every violation in full, where <c>Assert.Empty</c> would cut them short.</summary>
    public static void AssertNone(IEnumerable<string> violations)
    {
        var text = string.Join('\n', violations);
        Assert.True(text.Length == 0, text);
    }
}
