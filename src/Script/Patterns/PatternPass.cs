using LiveScales.Script.Interpreter;
using LiveScales.Script.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Script.Patterns;

/// <summary>A pass reads a pattern once and plays its events. It keeps a runaway from sounding.</summary>
internal sealed class PatternPass
{
    private const int MaxEventsPerSecond = 5000;

    /// <summary>So many notes of no length are played as they come. More must first prove to have an end.</summary>
    private const int MaxUnprovenNotes = 8;

    private readonly ScriptContext context;
    private readonly EventSender sender;
    private readonly IEnumerator<JsValue> events;
    private readonly LogicalRateLimiter rateLimiter = new(MaxEventsPerSecond);
    private readonly List<NamedSource> nestedSources = [];

    /// <summary>The beat of the next event, for as long as that is in the past and has to be skipped.</summary>
    private double? skippedBeat;

    /// <summary>The length of the present event in its own member of a Ppar, whose members may coincide.</summary>
    private double memberBeats;

    /// <summary>Counts the notes and rests of no length since time last moved on.</summary>
    private int instantNotes;

    /// <param name="pattern">The pattern to play.</param>
    /// <param name="firstBeat">The beat of the pattern's first event.</param>
    /// <param name="joinBeat">The beat from which it is heard. Earlier events are skipped.</param>
    public PatternPass(Pattern pattern, double firstBeat, double joinBeat)
    {
        Pattern = pattern;
        UnfinishedBeat = joinBeat;
        if (firstBeat < joinBeat)
            skippedBeat = firstBeat;
        context = pattern.Realm.Context;
        sender = new EventSender(pattern.Realm);
        var reader = new PatternReader(pattern.Realm)
        {
            MonoEnded = sender.Release,
            SourceRead = nestedSources.Add,
            MemberRead = beats => memberBeats = Math.Max(memberBeats, beats),
        };
        events = pattern.Values(reader).GetEnumerator();
    }

    public Pattern Pattern { get; }

    /// <summary>Gets the Pdefs inside the pattern that were read for the latest event, outermost first.</summary>
    public IReadOnlyList<NamedSource> NestedSources => nestedSources;

    /// <summary>Gets the beat from which another pattern must take over if this one has failed.</summary>
    public double UnfinishedBeat { get; private set; }

    private Scheduler Scheduler => context.Scheduler;

    public void ReleaseNotes() => sender.ReleaseAll();

    /// <summary>Plays what is due.</summary>
    /// <returns>The beats until the next event, or null at the end.</returns>
    public double? PlayNext()
    {
        if (skippedBeat is { } beat)
            return SkipFrom(beat);
        if (instantNotes == 0)
            UnfinishedBeat = Scheduler.Beat;
        if (Read() is not { } next)
            return null;
        if (instantNotes > MaxUnprovenNotes)
            return PlayAllOrNone(next);
        sender.Play(next);
        return next.Delta;
    }

    /// <summary>Reads up to the present in silence. What the pattern's own code sends meanwhile is dropped.</summary>
    private double? SkipFrom(double beat)
    {
        skippedBeat = null;
        context.Changes.Begin();
        try
        {
            while (beat < Scheduler.Beat)
            {
                nestedSources.Clear();
                if (!events.MoveNext())
                    return null;
                beat = Beats.Snap(beat + PatternEvent.From(Pattern.Realm, events.Current).Delta);
            }
            return beat - Scheduler.Beat;
        }
        finally
        {
            context.Changes.RollBack();
        }
    }

    /// <summary>Plays the rest of a run of events of no length, but sends them only once the run has ended.</summary>
    private double? PlayAllOrNone(PatternEvent first)
    {
        context.Changes.Begin();
        try
        {
            var beats = PlayUntilTimeMoves(first);
            context.Changes.Commit();
            return beats;
        }
        catch
        {
            context.Changes.RollBack();
            throw;
        }
    }

    private double? PlayUntilTimeMoves(PatternEvent first)
    {
        var notes = 0;
        for (var next = first; next is not null; next = Read())
        {
            sender.Play(next);
            if (instantNotes == 0)
                return next.Delta;
            notes += next.MessageCount;
            if (notes > PatternEvent.MaxChordSize)
                throw new InputException($"more than {PatternEvent.MaxChordSize} notes at once; is dur 0?");
            Scheduler.Enter(Scheduler.Version, Beats.Snap(Scheduler.Beat + next.Delta), isTimed: true);
        }
        return null;
    }

    private PatternEvent? Read()
    {
        if (!rateLimiter.TryAcquire(Scheduler.Seconds))
            throw new InputException($"more than {MaxEventsPerSecond} events a second; is dur 0?");
        nestedSources.Clear();
        memberBeats = 0;
        if (!events.MoveNext())
            return null;
        var next = PatternEvent.From(Pattern.Realm, events.Current);
        if (!IsInstant(next.Delta))
            instantNotes = 0;
        else if (IsInstant(memberBeats))
            instantNotes += Math.Max(next.MessageCount, 1);
        return next;
    }

    /// <summary>Tells whether a length is as good as none, since a pattern could not keep up that pace.</summary>
    private bool IsInstant(double beats) => beats * MaxEventsPerSecond < Scheduler.Clock.Tempo;
}
