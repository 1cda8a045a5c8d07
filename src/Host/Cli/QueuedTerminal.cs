using LiveScales.Protocol.Text;
using LiveScales.Protocol.Threading;
using LiveScales.Theory;

namespace LiveScales.Host.Cli;

/// <summary>
/// Prints a server's lines on a thread of its own, so that a terminal that is paused or closed, or a log on a full
/// disk, holds up and breaks nothing else. When it falls far behind, lines are counted instead.
/// </summary>
internal sealed class QueuedTerminal(TextWriter output, TextWriter errors) : ILog, IDisposable
{
    public const int MostWaiting = 10_000;

    private static readonly TimeSpan LongestFlush = TimeSpan.FromSeconds(2);

    private readonly SerialQueue printer = new("terminal", isInline: false);
    private int waiting;
    private int unprinted;

    public void Say(string line) => Add(output, line);

    public void Warn(string line) => Add(errors, line);

    /// <summary>Waits for the lines that have been added, but no longer than this.</summary>
    public void Flush(TimeSpan timeout) => printer.WaitUntilDone(timeout);

    public void Dispose() => Flush(LongestFlush);

    private static void TryPrint(TextWriter writer, string line)
    {
        try
        {
            writer.WriteLine(Terminal.Harmless(line));
        }
        catch (Exception error) when (Failure.IsExpected(error) || error is ArgumentOutOfRangeException)
        {
            // There is nowhere to say so. The second kind is how .NET reports a limit on the size of a file.
        }
    }

    private void Add(TextWriter writer, string line)
    {
        if (Volatile.Read(ref waiting) >= MostWaiting)
        {
            Interlocked.Increment(ref unprinted);
            return;
        }
        Interlocked.Increment(ref waiting);
        printer.Add(() => Print(writer, line));
    }

    private void Print(TextWriter writer, string line)
    {
        TryPrint(writer, line);
        if (Interlocked.Decrement(ref waiting) > 0)
            return;
        var count = Interlocked.Exchange(ref unprinted, 0);
        if (count > 0)
            TryPrint(writer, $"... and {count} more");
    }
}
