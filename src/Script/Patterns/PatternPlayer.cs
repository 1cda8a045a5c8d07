using LiveScales.Script.Interpreter;
using LiveScales.Script.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Script.Patterns;

/// <summary>Plays one pattern, by pulling each event at its beat. A failure stops this player and no other.</summary>
internal sealed class PatternPlayer : IPlayer
{
    private const int MaxEventsPerSecond = 5000;

    private readonly Pattern pattern;
    private readonly Scheduler scheduler;
    private readonly EventSender sender;
    private readonly IEnumerator<JsValue> events;
    private readonly LogicalRateLimiter rateLimiter = new(MaxEventsPerSecond);
    private (long Round, TimeSpan Time) spent;
    private bool isFinished;

    public PatternPlayer(Pattern pattern, PatchVersion version)
    {
        this.pattern = pattern;
        Version = version;
        scheduler = pattern.Realm.Context.Scheduler;
        sender = new EventSender(pattern.Realm);
        events = pattern.Values(new PatternReader(pattern.Realm) { MonoEnded = sender.Release }).GetEnumerator();
    }

    public PatchVersion Version { get; }

    /// <summary>Gets the beat from which the player plays nothing more.</summary>
    public double EndBeat { get; private set; } = double.PositiveInfinity;

    public bool IsPlaying => !isFinished && double.IsInfinity(EndBeat);

    public bool HasPlayed { get; private set; }

    public event Action<bool>? Finished;

    public void StartAt(double beat) => scheduler.At(beat, Step);

    public void StopAt(double beat)
    {
        if (beat >= EndBeat)
            return;
        EndBeat = beat;
        scheduler.At(beat, () => Finish());
    }

    public void ReleaseNotes() => sender.ReleaseAll();

    public void Finish(bool failed = false)
    {
        if (isFinished)
            return;
        isFinished = true;
        sender.ReleaseAll();
        Finished?.Invoke(failed);
    }

    private void Step()
    {
        if (isFinished || scheduler.Beat >= EndBeat)
            return;
        scheduler.Enter(Version, scheduler.Beat, isTimed: true);
        // Time adds up over a round, so that a pattern too slow to keep up is stopped like one that hangs.
        var before = spent.Round == scheduler.Round ? spent.Time : default;
        var start = ExecutionLimiter.Elapsed;
        try
        {
            if (pattern.Realm.Limiter.Run(PlayNext, pattern.Place, before) is { } beats)
                StartAt(Beats.Snap(scheduler.Beat + beats));
            else
                Finish();
        }
        catch (InputException error)
        {
            pattern.Realm.Context.Log.Fail(error.Message);
            Finish(failed: true);
        }
        spent = (scheduler.Round, before + ExecutionLimiter.Elapsed - start);
    }

    /// <returns>The beats until the next event, or null at the end.</returns>
    private double? PlayNext()
    {
        if (!rateLimiter.TryAcquire(scheduler.Seconds))
            throw new InputException($"more than {MaxEventsPerSecond} events a second; is dur 0?");
        if (!events.MoveNext())
            return null;
        var next = PatternEvent.From(pattern.Realm, events.Current);
        var beats = next.Delta;
        sender.Play(next);
        HasPlayed = true;
        return beats;
    }
}
