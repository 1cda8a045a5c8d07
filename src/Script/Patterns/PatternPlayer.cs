using LiveScales.Script.Interpreter;
using LiveScales.Script.Time;
using LiveScales.Theory.Timing;

namespace LiveScales.Script.Patterns;

/// <summary>
/// Plays one pattern, by pulling each event at its beat. After a failure it carries on with a Pdef's last good pattern
/// if there is one. Otherwise the failure stops this player and no other.
/// </summary>
/// <param name="pattern">The pattern to play.</param>
/// <param name="version">The version of the patch that plays it.</param>
/// <param name="named">The Pdef whose pattern it is, if any.</param>
internal sealed class PatternPlayer(Pattern pattern, PatchVersion version, NamedPattern? named = null) : IPlayer
{
    private readonly Scheduler scheduler = pattern.Realm.Context.Scheduler;
    private PatternPass pass = new(pattern, firstBeat: 0, joinBeat: 0);
    private (long Round, TimeSpan Time) spent;
    private bool isFinished;

    public PatchVersion Version => version;

    /// <summary>Gets the pattern that is playing, which is a Pdef's last good one if its own has failed.</summary>
    public Pattern Pattern => pass.Pattern;

    public double StartBeat { get; private set; }

    /// <summary>Gets the beat from which the player plays nothing more.</summary>
    public double EndBeat { get; private set; } = double.PositiveInfinity;

    public bool IsPlaying => !isFinished && double.IsInfinity(EndBeat);

    public event Action? Finished;

    public void StartAt(double beat)
    {
        StartBeat = beat;
        scheduler.At(beat, Step);
    }

    public void StopAt(double beat)
    {
        if (beat >= EndBeat)
            return;
        EndBeat = beat;
        scheduler.At(beat, Finish);
    }

    public void ReleaseNotes() => pass.ReleaseNotes();

    public void Finish()
    {
        if (isFinished)
            return;
        isFinished = true;
        pass.ReleaseNotes();
        Finished?.Invoke();
    }

    private void Step()
    {
        if (isFinished || scheduler.Beat >= EndBeat)
            return;
        scheduler.Enter(Version, scheduler.Beat, isTimed: true);
        // Time adds up over a round, so that a pattern too slow to keep up is stopped like one that hangs.
        var before = spent.Round == scheduler.Round ? spent.Time : default;
        var start = ExecutionLimiter.Elapsed;
        var realm = pass.Pattern.Realm;
        realm.Context.RunningPlayer = this;
        try
        {
            if (realm.Limiter.Run(pass.PlayNext, pass.Pattern.Place, before) is { } beats)
            {
                RecordGoodEvent();
                scheduler.At(Beats.Snap(scheduler.Beat + beats), Step);
            }
            else
            {
                Finish();
            }
            spent = (scheduler.Round, before + ExecutionLimiter.Elapsed - start);
        }
        catch (InputException error)
        {
            realm.Context.Log.Fail(error.Message);
            if (FindSourceToBlame() is { } blamed)
                FallBack(blamed);
            else
                Finish();
        }
        finally
        {
            realm.Context.RunningPlayer = null;
        }
    }

    private void RecordGoodEvent()
    {
        named?.History.RecordEvent(pass.Pattern, scheduler.Beat);
        foreach (var nested in pass.NestedSources)
            nested.Named.History.RecordEvent(nested.Source, scheduler.Beat);
    }

    /// <summary>
    /// Finds the newest pattern that had a hand in the failed event and can be undone. A Pdef inside is not blamed if
    /// it was playing well before this player began.
    /// </summary>
    private NamedSource? FindSourceToBlame()
    {
        var suspects = pass.NestedSources.Reverse().Where(nested => nested.FirstBeat >= StartBeat).ToList();
        if (named is not null)
            suspects.Add(new NamedSource(named, pass.Pattern));
        suspects.RemoveAll(suspect => !suspect.HasFallback);
        return suspects.Count == 0 ? null : suspects.MaxBy(suspect => suspect.FirstBeat);
    }

    /// <summary>Takes over on the failed beat, as if the good pattern had begun at the last line of its grid.</summary>
    private void FallBack(NamedSource blamed)
    {
        var fallback = blamed.Named.Revert(blamed.Source);
        var isOwnSource = blamed.Named == named && blamed.Source == pass.Pattern;
        var joinBeat = pass.UnfinishedBeat;
        var gridBeats = (named ?? blamed.Named).PhraseBeats;
        var phrases = Math.Floor(Beats.Snap((joinBeat - StartBeat) / gridBeats));
        var firstBeat = Beats.Snap(StartBeat + phrases * gridBeats);
        pass.ReleaseNotes();
        pass = new PatternPass(isOwnSource ? fallback : pass.Pattern, firstBeat, joinBeat);
        spent = default;
        scheduler.At(joinBeat, Step);
    }
}
