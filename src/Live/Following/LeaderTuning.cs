using LiveScales.Live.News;
using LiveScales.Live.Playback;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.Following;

/// <summary>Puts another server's tuning and scale together from its news, without garbage, and plays them.</summary>
internal sealed class LeaderTuning(InstrumentState state, EngineLink engine, IClock clock)
{
    /// <summary>Pitches this close are the same. News is in floats, which are a hundred times finer.</summary>
    private const double SameCents = 0.05;

    /// <summary>The lists of one change come well within this time, and the next change after it.</summary>
    private const double BurstSeconds = 0.01;

    private readonly ArrivingList root = new();
    private readonly ArrivingList cents = new();
    private readonly ArrivingList keys = new();
    private readonly ArrivingList degrees = new();
    private readonly double[] pitches = new double[Tuning.MaxSteps];
    private bool hasChanged;

    /// <summary>When the lists can be taken to belong together.</summary>
    private double completeAt;

    /// <summary>Whether every list has come, and holds what a tuning and a scale can.</summary>
    private bool IsPlayable =>
        root.Values is [>= 0 and < Pitch.KeyCount, > 0]
        && cents.Values is [.., > 0] and { Length: <= Tuning.MaxSteps } && AreCents(cents.Values)
        && keys.Values.Length == Pitch.KeyCount
        && degrees.Values is [_, .., > 0] && AreCents(degrees.Values);

    /// <summary>Takes a message from the leader.</summary>
    /// <returns>False if it is not news of a tuning or scale.</returns>
    public bool Take(OscMessage message)
    {
        var address = MessageAddress.Of(message, stackalloc char[MessageLimits.LongestAddress]);
        var isPiece = address.EndsWith(TuningNews.PieceSuffix);
        var list = (isPiece ? address[..^TuningNews.PieceSuffix.Length] : address) switch
        {
            TuningNews.Root => root,
            TuningNews.Cents => cents,
            TuningNews.Keys => keys,
            TuningNews.Degrees => degrees,
            _ => null,
        };
        if (list is null)
            return false;
        hasChanged |= list.Take(message.Arguments, isPiece);
        // The degrees come last, if they have changed. New steps under the old keys would be nobody's tuning.
        completeAt = list == degrees && !isPiece ? double.NegativeInfinity : clock.Now + BurstSeconds;
        return true;
    }

    /// <summary>Plays a change once it is complete. What this server's own player sets lasts until the next.</summary>
    public void Apply()
    {
        if (!hasChanged || clock.Now < completeAt || !IsPlayable)
            return;
        hasChanged = false;
        var tuning = state.Main.Tuner.Edit();
        var leadersRoot = new TuningRoot((int)root.Values[0], root.Values[1]);
        tuning.Draft.Set("the leader's", cents.Values);
        // Where the leader has one key to a step, this server's player keeps their own layout.
        if (!IsOneKeyToAStep(tuning.Draft, leadersRoot))
            tuning.Draft.FixKeys(keys.Values, leadersRoot);
        tuning.SetRoot(leadersRoot);
        tuning.AdoptDraft();

        var count = degrees.Values.Length - 1;
        var periodCents = degrees.Values[^1];
        for (var degree = 0; degree < count; degree++)
            pitches[degree] = degrees.Values[degree] / periodCents * tuning.Current.Size;
        tuning.Scale.SetPitches(pitches.AsSpan(0, count), tuning.Current);
        state.Main.Tuner.Commit();
        engine.SendStateChanges(frame: 0);
    }

    private static bool AreCents(ReadOnlySpan<double> values)
    {
        foreach (var value in values)
        {
            if (Math.Abs(value) > Tuning.MaxCents)
                return false;
        }
        return true;
    }

    private bool IsOneKeyToAStep(TuningSteps tuning, TuningRoot tuningRoot)
    {
        for (var key = 0; key < Pitch.KeyCount; key++)
        {
            var keyCents = Pitch.RatioToCents(keys.Values[key] / tuningRoot.Hz);
            var isOnItsStep = Math.Abs(keyCents - tuning.CentsAt(key - tuningRoot.Key)) < SameCents;
            if (!isOnItsStep)
                return false;
        }
        return true;
    }
}
