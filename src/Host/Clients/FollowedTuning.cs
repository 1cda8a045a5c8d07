using LiveScales.Engine.Pitch;
using LiveScales.Host.Control;
using LiveScales.Host.Tunings;
using LiveScales.Osc;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Clients;

/// <summary>Another server's tuning and scale, put together from its news without garbage.</summary>
internal sealed class FollowedTuning
{
    /// <summary>News is in floats, which are a hundred times finer than this.</summary>
    private const double SameCents = 0.05;

    /// <summary>The lists of one change come well within this, and the next change after it.</summary>
    private const double BurstSeconds = 0.01;

    private readonly Numbers root = new();
    private readonly Numbers cents = new();
    private readonly Numbers keys = new();
    private readonly Numbers degrees = new();
    private readonly double[] pitches = new double[Tuning.MaxSteps];
    private bool hasChanged;

    /// <summary>When the lists can be taken to belong together; null until the clock has been read.</summary>
    private double? wholeAt;

    /// <summary>Every list has come, and holds what a tuning and a scale can.</summary>
    private bool IsPlayable =>
        root.Values is [>= 0 and < PitchMap.KeyCount, > 0]
        && cents.Values is [.., > 0] and { Length: <= Tuning.MaxSteps } && AreCents(cents.Values)
        && keys.Values.Length == PitchMap.KeyCount
        && degrees.Values is [_, .., > 0] && AreCents(degrees.Values);

    /// <returns>False if it is not news of a tuning or scale.</returns>
    public bool Take(OscMessage message)
    {
        var address = Dispatcher.AddressOf(message, stackalloc char[Dispatcher.LongestAddress]);
        var isPart = address.EndsWith(TuningNews.PartSuffix);
        var list = (isPart ? address[..^TuningNews.PartSuffix.Length] : address) switch
        {
            TuningNews.Root => root,
            TuningNews.Cents => cents,
            TuningNews.Keys => keys,
            TuningNews.Degrees => degrees,
            _ => null,
        };
        if (list is null)
            return false;
        hasChanged |= list.Take(message.Arguments, isPart);
        // The degrees come last, if they have changed. New steps under the old keys would be nobody's tuning.
        wholeAt = list == degrees && !isPart ? double.NegativeInfinity : null;
        return true;
    }

    /// <summary>
    /// Only a change is applied, so what the follower's own player sets lasts until the leader's next.
    /// </summary>
    public void Apply(Session session)
    {
        wholeAt ??= session.Clock.Now + BurstSeconds;
        if (!hasChanged || session.Clock.Now < wholeAt || !IsPlayable)
            return;
        hasChanged = false;
        var rootKey = root.Values[0];
        var rootHz = root.Values[1];
        var period = degrees.Values[^1];
        var live = session.Tuning;
        var draft = live.Draft.Set("the leader's", cents.Values);
        // Where the leader has one key to a step, the follower's player keeps their own layout.
        if (!IsOneKeyToAStep(draft, (int)rootKey, rootHz))
            draft.FixKeys(keys.Values, (int)rootKey, rootHz);
        live.SetRoot((int)rootKey, rootHz);
        live.AdoptDraft();

        var count = degrees.Values.Length - 1;
        for (var degree = 0; degree < count; degree++)
            pitches[degree] = degrees.Values[degree] / period * draft.Size;
        live.Scale.SetPitches(pitches.AsSpan(0, count), draft);
        session.Maps.Post(live, 0, session.Synth.Commands);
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

    private bool IsOneKeyToAStep(TuningSlot tuning, int rootKey, double rootHz)
    {
        for (var key = 0; key < PitchMap.KeyCount; key++)
        {
            if (!(Math.Abs(Pitch.RatioToCents(keys.Values[key] / rootHz) - tuning.CentsAt(key - rootKey)) < SameCents))
                return false;
        }
        return true;
    }

    /// <summary>A list that may come in parts. If one is lost, the list stays as it was until it comes again.</summary>
    private sealed class Numbers
    {
        private double[] whole = new double[Tuning.MaxSteps + 1];
        private double[] arriving = new double[Tuning.MaxSteps + 1];
        private int length;
        private int arrived;
        private double nextPart;

        public ReadOnlySpan<double> Values => whole.AsSpan(0, length);

        /// <returns>Whether the list is now complete, and different.</returns>
        public bool Take(OscReader values, bool isPart)
        {
            var (part, parts) = isPart ? (values.Next().Number, values.Next().Number) : (1, 1);
            var isInTurn = part == 1 || part == nextPart;
            arrived = part == 1 ? 0 : arrived;
            nextPart = 0;
            while (isInTurn && values.Next() is { IsNumber: true } value && double.IsFinite(value.Number)
                && arrived < arriving.Length)
                arriving[arrived++] = OscData.AsTyped(value);
            if (!isInTurn || !values.AtEnd)
                return false;
            nextPart = part + 1;
            if (part != parts || arriving.AsSpan(0, arrived).SequenceEqual(Values))
                return false;
            (whole, arriving, length, nextPart) = (arriving, whole, arrived, 0);
            return true;
        }
    }
}
