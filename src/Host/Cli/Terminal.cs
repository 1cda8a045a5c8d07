using System.Text;
using LiveScales.Protocol.Text;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Cli;

/// <summary>Prints lines that may hold a user's text, which must never be able to steer the terminal.</summary>
internal static class Terminal
{
    /// <summary>Code outside the command line prints through this log, which prints each line at once.</summary>
    public static ILog Log { get; } = new DirectLog();

    public static void Say(string line) => Console.Out.WriteLine(Harmless(line));

    public static void Warn(string line) => Console.Error.WriteLine(Harmless(line));

    /// <summary>Makes the context for a call from the command line, whose warnings are printed.</summary>
    public static CallContext NewCallContext() => new() { Warn = doubt => Warn("warning: " + doubt) };

    /// <summary>Replaces each character that a terminal would obey.</summary>
    public static string Harmless(string text) => string.Concat(text.Replace("\r\n", "\n").Select(Harmless));

    /// <summary>Wraps an output for a library that prints for itself, as the command line's parser does.</summary>
    public static TextWriter Guarded(TextWriter output) => new GuardedWriter(output);

    private static char Harmless(char character)
    {
        // The marks that reverse the direction of text can make a line read as another.
        var changesDirection = character is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        var isCommand = char.IsControl(character) && character is not ('\n' or '\t');
        return changesDirection || isCommand ? '\uFFFD' : character;
    }

    private sealed class DirectLog : ILog
    {
        public void Say(string line) => Terminal.Say(line);

        public void Warn(string line) => Terminal.Warn(line);
    }

    private sealed class GuardedWriter(TextWriter output) : TextWriter(null)
    {
        public override Encoding Encoding => output.Encoding;

        public override void Write(char value) => output.Write(Harmless(value));

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void Write(string? value) => output.Write(Harmless(value ?? ""));

        public override void WriteLine(string? value) => output.WriteLine(Harmless(value ?? ""));
    }
}
