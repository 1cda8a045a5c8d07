using LiveScales.Host.Workers;
using LiveScales.Theory;

namespace LiveScales.Host.Cli;

/// <summary>
/// Prints on a thread of its own, so that a terminal that is paused or closed, or a log on a full disk, holds up and
/// breaks nothing else. When it falls far behind, lines are counted instead.
/// </summary>
internal sealed class PrintQueue
{
    public const int MostWaiting = 10_000;

    private readonly SerialQueue printer = new("terminal", isInline: false);
    private int waiting;
    private int unprinted;

    public void Add(TextWriter output, string line)
    {
        if (Volatile.Read(ref waiting) >= MostWaiting)
        {
            Interlocked.Increment(ref unprinted);
            return;
        }
        Interlocked.Increment(ref waiting);
        printer.Add(() =>
        {
            TryPrint(output, line);
            if (Interlocked.Decrement(ref waiting) == 0 && Interlocked.Exchange(ref unprinted, 0) is > 0 and var count)
                TryPrint(output, $"... and {count} more");
        });
    }

    /// <summary>Waits for the lines that have been added, but no longer than this.</summary>
    public void Flush(TimeSpan patience)
    {
        var printed = new TaskCompletionSource();
        printer.Add(printed.SetResult);
        printed.Task.Wait(patience);
    }

    private static void TryPrint(TextWriter output, string line)
    {
        try
        {
            output.WriteLine(line);
        }
        catch (Exception error) when (Failure.IsExpected(error) || error is ArgumentOutOfRangeException)
        {
            // There is nowhere to say so. The second kind is how .NET reports a limit on the size of a file.
        }
    }
}
