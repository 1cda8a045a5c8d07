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

    private TimeSpan deadline = TimeSpan.MaxValue;
    private string? stoppedAt;

    /// <summary>
    /// Reads a stopwatch that stands still while .NET compiles, which is slow and no fault of the script.
    /// </summary>
    public static TimeSpan Elapsed => Stopwatch.GetElapsedTime(0) - JitInfo.GetCompilationTime(currentThread: true);

    public TimeSpan TimeLeft => TimeSpan.FromTicks(Math.Clamp((Running.deadline - Elapsed).Ticks, 0, Limit.Ticks));

    /// <summary>Tells whether the last run was ended by a limit, rather than by a mistake.</summary>
    public bool WasExceeded { get; private set; }

    public override bool IsAmortizable => true;

    private TimeSpan Limit => realm.Context.TimeLimit;

    /// <summary>
    /// Gets the limiter whose deadline applies. It may be another than this one, since through a Pdef a pattern can
    /// call into the engine of another version of the patch.
    /// </summary>
    private ExecutionLimiter Running => realm.Context.RunningLimiter ?? this;

    public override void Check()
    {
        if (Elapsed <= Running.deadline)
            return;
        Running.stoppedAt = realm.Place;
        throw new TimeoutException();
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

    /// <summary>Runs some work within the limits.</summary>
    /// <param name="work">Anything that may run a script's code.</param>
    /// <param name="place">What to blame when the failure has no place of its own.</param>
    /// <param name="spent">The part of the time limit that is already used.</param>
    /// <exception cref="InputException">For any failure.</exception>
    public T Run<T>(Func<T> work, string place, TimeSpan spent = default)
    {
        deadline = Elapsed + Limit - spent;
        stoppedAt = null;
        WasExceeded = false;
        realm.Context.RunningLimiter = this;
        realm.Context.RunningSince = Environment.TickCount64;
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
            deadline = TimeSpan.MaxValue;
            realm.Context.RunningLimiter = null;
            realm.Context.RunningSince = 0;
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
        return $"{stoppedAt ?? place}: {excess ?? error.Message}";
    }
}
