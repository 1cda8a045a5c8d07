using System.Text;

namespace LiveScales.Host.Cli;

/// <summary>Prints lines that may hold a user's text, which must never be able to steer the terminal.</summary>
internal static class Terminal
{
    private static readonly TimeSpan LongestFlush = TimeSpan.FromSeconds(2);

    private static volatile PrintQueue? queue;

    public static void Say(string line) => Print(Console.Out, line);

    public static void Warn(string line) => Print(Console.Error, line);

    /// <summary>Runs a server's process, in which printing must never wait or fail.</summary>
    public static void RunDetached(Action work)
    {
        queue = new PrintQueue();
        try
        {
            work();
        }
        finally
        {
            queue.Flush(LongestFlush);
            queue = null;
        }
    }

    public static string Harmless(string text) => string.Concat(text.Replace("\r\n", "\n").Select(Harmless));

    /// <summary>For a library that prints for itself, as the parser of the command line does.</summary>
    public static TextWriter Guarded(TextWriter output) => new GuardedWriter(output);

    private static void Print(TextWriter output, string line)
    {
        if (queue is { } detached)
            detached.Add(output, Harmless(line));
        else
            output.WriteLine(Harmless(line));
    }

    /// <summary>The marks that reverse the direction of text can make a line read as another.</summary>
    private static char Harmless(char character) =>
        character is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
        || (char.IsControl(character) && character is not ('\n' or '\t')) ? '\uFFFD' : character;

    private sealed class GuardedWriter(TextWriter output) : TextWriter(null)
    {
        public override Encoding Encoding => output.Encoding;

        public override void Write(char value) => output.Write(Harmless(value));

        public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

        public override void Write(string? value) => output.Write(Harmless(value ?? ""));

        public override void WriteLine(string? value) => output.WriteLine(Harmless(value ?? ""));
    }
}
