namespace LiveScales.Worker.Queries;

/// <summary>
/// Shares an answerer among clients. Each client's questions start in the order in which they came, and the client with
/// the fewest running goes first. Few run at once, since more would finish no sooner, and would lengthen the
/// collections that every question waits for.
/// </summary>
/// <param name="answerer">Its <see cref="IAnswerer.Start"/> must return without waiting for the answer.</param>
internal sealed class FairQueue(IAnswerer answerer) : IAnswerer
{
    public const int MostRunning = 16;

    /// <summary>A client may have this many running, so that one slow question does not delay its next.</summary>
    private const int MostForOneClient = 2;

    /// <summary>
    /// This many may call one function. A program that opens a socket for each question looks like many clients, and
    /// would otherwise take every place.
    /// </summary>
    private const int MostForOneFunction = 3;

    private readonly Lock gate = new();
    private readonly List<OpenQuestion> waiting = [];
    private readonly List<OpenQuestion> running = [];

    public void Start(OpenQuestion open)
    {
        lock (gate)
        {
            waiting.Add(open);
            StartThoseWithRoom();
        }
        open.Cancellation.Register(() => FinishIfWaiting(open));
    }

    private void FinishIfWaiting(OpenQuestion open)
    {
        lock (gate)
        {
            if (!waiting.Remove(open))
                return;
            StartThoseWithRoom();
        }
        open.Finish(new OperationCanceledException());
    }

    private void StartThoseWithRoom()
    {
        while (waiting.DistinctBy(open => open.Client).Where(HasRoomFor).MinBy(RunningForClientOf) is { } next)
        {
            waiting.Remove(next);
            running.Add(next);
            answerer.Start(next with { Finish = failure => Finish(next, failure) });
        }
    }

    private int RunningForClientOf(OpenQuestion open) => running.Count(other => other.Client == open.Client);

    private bool HasRoomFor(OpenQuestion open)
    {
        var forClient = RunningForClientOf(open);
        var forFunction = running.Count(other => other.Question.Name == open.Question.Name);
        // Half of the places are kept for clients that have none.
        var places = forClient == 0 ? MostRunning : MostRunning / 2;
        return running.Count < places && forClient < MostForOneClient && forFunction < MostForOneFunction;
    }

    private void Finish(OpenQuestion open, Exception? failure)
    {
        open.Finish(failure);
        lock (gate)
        {
            running.Remove(open);
            StartThoseWithRoom();
        }
    }
}
