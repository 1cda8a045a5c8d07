using LiveScales.Script.Patterns;

namespace LiveScales.Script.Time;

/// <summary>
/// One pattern being played: it pulls each event at its beat. A failure stops this player and no other.
/// </summary>
internal sealed class Player
{
    private const int MaxEventsPerSecond = 5000;

    private readonly Pattern pattern;
    private readonly Scheduler scheduler;
    private readonly Performer performer;
    private readonly IEnumerator<JsValue> events;
    private readonly Throttle throttle = new(MaxEventsPerSecond);
    private (long Round, TimeSpan Time) spent;
    private bool isFinished;

    public Player(Pattern pattern, Edition edition)
    {
        this.pattern = pattern;
        Edition = edition;
        scheduler = pattern.Realm.Runtime.Scheduler;
        performer = new Performer(pattern.Realm);
        events = pattern.Values(new Cursor(pattern.Realm) { MonoEnded = performer.Release }).GetEnumerator();
    }

    public Edition Edition { get; }

    /// <summary>Nothing is played at or after this beat.</summary>
    public double EndBeat { get; private set; } = double.PositiveInfinity;

    /// <summary>It has neither ended nor been told to.</summary>
    public bool IsPlaying => !isFinished && double.IsInfinity(EndBeat);

    public bool HasPlayed { get; private set; }

    /// <summary>Called once, with whether it ended by failing.</summary>
    public event Action<bool>? Finished;

    public void StartAt(double beat) => scheduler.At(beat, Step);

    public void StopAt(double beat)
    {
        if (beat >= EndBeat)
            return;
        EndBeat = beat;
        scheduler.At(beat, () => Finish());
    }

    public void ReleaseNotes() => performer.ReleaseAll();

    public void Finish(bool failed = false)
    {
        if (isFinished)
            return;
        isFinished = true;
        performer.ReleaseAll();
        Finished?.Invoke(failed);
    }

    private void Step()
    {
        if (isFinished || scheduler.Beat >= EndBeat)
            return;
        scheduler.Enter(Edition, scheduler.Beat, isTimed: true);
        // Time adds up over a round, so that a pattern too slow to keep up is stopped like one that hangs.
        var before = spent.Round == scheduler.Round ? spent.Time : default;
        var start = Guard.Elapsed;
        try
        {
            if (pattern.Realm.Guard.Run(PlayNext, pattern.Place, before) is { } beats)
                StartAt(TempoClock.Snap(scheduler.Beat + beats));
            else
                Finish();
        }
        catch (InputException error)
        {
            pattern.Realm.Runtime.Stage.Fail(error.Message);
            Finish(failed: true);
        }
        spent = (scheduler.Round, before + Guard.Elapsed - start);
    }

    /// <returns>The beats until the next event, or null at the end.</returns>
    private double? PlayNext()
    {
        if (!throttle.Admits(scheduler.Seconds))
            throw new InputException($"more than {MaxEventsPerSecond} events a second; is dur 0?");
        if (!events.MoveNext())
            return null;
        var next = Event.From(pattern.Realm, events.Current);
        var beats = next.Delta;
        performer.Play(next);
        HasPlayed = true;
        return beats;
    }
}
