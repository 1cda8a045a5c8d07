namespace LiveScales.Host.Cli;

/// <summary>Prints lines that may hold a user's text, which must never be able to steer the terminal.</summary>
internal static class Terminal
{
    public static void Say(string line) => Console.Out.WriteLine(Harmless(line));

    public static void Warn(string line) => Console.Error.WriteLine(Harmless(line));

    public static string Harmless(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) && character is not ('\n' or '\t') ? '\uFFFD' : character));
}
