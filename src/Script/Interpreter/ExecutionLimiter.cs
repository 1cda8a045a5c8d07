using System.Diagnostics;
using System.Runtime;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Acornima;
using Jint.Runtime;

namespace LiveScales.Script.Interpreter;

/// <summary>
/// Ends a script that runs too long or takes too much memory, and words every failure with its place.
/// </summary>
internal sealed class ExecutionLimiter(Realm realm) : Constraint
{
    public const long MaxBytes = 256 << 20;

    private TimeSpan? deadline;
    private string? blamedPlace;

    /// <summary>
    /// The deadline cannot pass before this time on the wall clock, which is much cheaper to read than the thread's.
    /// </summary>
    private TimeSpan earliestWallDeadline = TimeSpan.MaxValue;

    /// <summary>
    /// Reads a stopwatch that runs only while this thread does. It stands still on a busy machine, during another
    /// thread's collection and while .NET compiles, since none of those is the script's fault.
    /// </summary>
    public static TimeSpan Elapsed =>
        ThreadClock.OfCurrentThread.Elapsed - JitInfo.GetCompilationTime(currentThread: true);

    public TimeSpan TimeLeft => Running.deadline is { } due
        ? TimeSpan.FromTicks(Math.Clamp((due - Elapsed).Ticks, 0, Limit.Ticks))
        : Limit;

    /// <summary>Tells whether the last run was ended by a limit, rather than by a mistake.</summary>
    public bool WasExceeded { get; private set; }

    public override bool IsAmortizable => true;

    private static TimeSpan WallTime => Stopwatch.GetElapsedTime(0);

    private TimeSpan Limit => realm.Context.TimeLimit;

    /// <summary>
    /// Gets the limiter whose deadline applies. It may be another than this one, since through a Pdef a pattern can
    /// call into the engine of another version of the patch.
    /// </summary>
    private ExecutionLimiter Running => realm.Context.RunningLimiter ?? this;

    public override void Check()
    {
        if (WallTime <= Running.earliestWallDeadline)
            return;
        var timeLeft = TimeLeft;
        if (timeLeft == TimeSpan.Zero)
        {
            Blame(realm.Place);
            throw new TimeoutException();
        }
        Running.earliestWallDeadline = WallTime + timeLeft;
        realm.Context.UncheckedSince = Environment.TickCount64;
    }

    /// <summary>
    /// Does nothing, since the limit spans a whole <see cref="Run"/>, however often that enters the engine.
    /// </summary>
    public override void Reset()
    {
    }

    /// <summary>Checks the limits in our own loops and recursions, which the engine cannot see.</summary>
    public void CheckStackAndTime()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Check();
    }

    /// <summary>Names the place to blame if the rest of the run fails with no place of its own.</summary>
    public void Blame(string? place)
    {
        if (place is not null)
            Running.blamedPlace = place;
    }

    /// <summary>Runs some work within the limits.</summary>
    /// <param name="work">Anything that may run a script's code.</param>
    /// <param name="place">What to blame when the failure has no place of its own.</param>
    /// <param name="spent">The part of the time limit that is already used.</param>
    /// <exception cref="InputException">For any failure.</exception>
    public T Run<T>(Func<T> work, string place, TimeSpan spent = default)
    {
        deadline = Elapsed + Limit - spent;
        earliestWallDeadline = WallTime + Limit - spent;
        blamedPlace = null;
        WasExceeded = false;
        realm.Context.RunningLimiter = this;
        realm.Context.UncheckedSince = Environment.TickCount64;
        try
        {
            return work();
        }
        catch (Exception error)
        {
            throw new InputException(Describe(error, place));
        }
        finally
        {
            deadline = null;
            earliestWallDeadline = TimeSpan.MaxValue;
            realm.Context.RunningLimiter = null;
            realm.Context.UncheckedSince = 0;
        }
    }

    private string Describe(Exception error, string place)
    {
        if (error is ParseErrorException syntax)
            return $"{syntax.SourceFile}:{syntax.LineNumber}:{syntax.Column + 1}: {syntax.Description}";
        if (error is JavaScriptException { Location: { Start.Line: > 0 } at })
            return $"{at.SourceFile}:{at.Start.Line}:{at.Start.Column + 1}: {error.Message}";

        var excess = error switch
        {
            TimeoutException or OperationCanceledException or RegexMatchTimeoutException =>
                $"stopped after {NumberText.Format(Limit.TotalSeconds)} s without a break; is there an endless loop?",
            MemoryLimitExceededException or OutOfMemoryException => "stopped for using too much memory",
            InsufficientExecutionStackException => "stopped for nesting too deeply; does something contain itself?",
            _ => null,
        };
        WasExceeded = excess is not null;
        return $"{blamedPlace ?? place}: {excess ?? error.Message}";
    }
}
