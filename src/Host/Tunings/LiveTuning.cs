using LiveScales.Engine.Pitch;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Tunings;

/// <summary>The tuning, scale, root and layout that the server is playing in. No change to it makes garbage.</summary>
internal sealed class LiveTuning
{
    private readonly Degrees earlierScale = new();
    private readonly double[] keys = new double[PitchMap.KeyCount];
    private readonly double[] retunedKeys = new double[PitchMap.KeyCount];
    private TuningSlot previous = new TuningSlot().SetEqual(12, Pitch.OctaveCents);
    private bool ignoresFixedKeys;
    private bool isNewTuning = true;
    private double rootHz = StartingTuning.RootHz;

    /// <summary>Where the previous tuning's root lies from the current one's, if a file has moved it.</summary>
    private (int Keys, double Cents) earlierRoot;

    public LiveTuning()
    {
        Scale.SetSteps([0, 2, 4, 5, 7, 9, 11], 12, Current);
        Resolve();
    }

    public TuningSlot Current { get; private set; } = new TuningSlot().SetEqual(12, Pitch.OctaveCents);

    /// <summary>Where the next tuning is written and checked, before <see cref="AdoptDraft"/>.</summary>
    public TuningSlot Draft { get; private set; } = new();

    public ScaleChoice Scale { get; } = new();

    /// <summary>The scale as it sounds, as of the last <see cref="Resolve"/>.</summary>
    public Degrees Sounding { get; } = new();

    public int RootKey { get; private set; } = Pitch.MiddleC;

    /// <summary>Of degree 0, as it sounds.</summary>
    public double RootHz => rootHz * Pitch.CentsToRatio(Blend(earlierRoot.Cents, 0));

    /// <summary>Between the previous tuning at 0 and the current one at 1; null when not morphing.</summary>
    public double? MorphPosition { get; private set; }

    public KeyLayout Layout => LayoutOf(Current);

    /// <summary>For tunings that bring no map.</summary>
    public KeyLayout OwnLayout { get; private set; }

    public bool KeysFollowLayout =>
        Layout != KeyLayout.Map && MorphPosition is null && !retunedKeys.AsSpan().ContainsAnyExcept(double.NaN);

    /// <summary>Counts the changes.</summary>
    public long Version { get; private set; }

    /// <summary>Counts the new tunings, each of which forgets the keys that MIDI had retuned.</summary>
    public long TuningsAdopted { get; private set; }

    /// <param name="ownRoot">The root that it brings with it, if any.</param>
    public void AdoptDraft((int Key, double Hz)? ownRoot = null)
    {
        var (key, hz) = ownRoot ?? (RootKey, rootHz);
        earlierRoot = (RootKey - key, Pitch.RatioToCents(rootHz / hz));
        SetRoot(key, hz);
        (previous, Current, Draft) = (Current, Draft, previous);
        MorphPosition = null;
        ignoresFixedKeys = false;
        Scale.ReturnToSteps();
    }

    public void SetRoot(int key, double hz)
    {
        RootKey = key;
        rootHz = hz;
        isNewTuning = true;
    }

    public void SetLayout(KeyLayout layout) =>
        (ignoresFixedKeys, OwnLayout) = layout == KeyLayout.Map ? (false, OwnLayout) : (true, layout);

    public void Morph(double position) => MorphPosition = position;

    public void Stretch(double periodCents) => Current.Stretch(periodCents);

    public void Brighten(int direction) => Scale.Mode = (Scale.Mode + Sounding.NextMode(direction)) % Sounding.Count;

    /// <summary>Notes what a SysEx message has done to a key, so that queries tell the truth.</summary>
    public void RetuneKey(int key, double pitch)
    {
        retunedKeys[key] = pitch;
        Version = Version + 1;
    }

    /// <summary>NaN for a key that is not mapped.</summary>
    public double KeyHz(int key) => double.Exp2(double.IsNaN(retunedKeys[key]) ? keys[key] : retunedKeys[key]);

    /// <summary>
    /// A step of the tuning, from 1 to its size. Tunings of different sizes have no steps between them.
    /// </summary>
    public double StepCents(int step) => Blend(
        previous.Size == Current.Size
            ? previous.CentsAt(step)
            : Current.CentsAt(step) * previous.PeriodCents / Current.PeriodCents,
        Current.CentsAt(step));

    /// <summary>Works out the scale and the keys after a change.</summary>
    public void Resolve()
    {
        var isMorphing = MorphPosition is not null;
        Scale.Fit(Current, keepsCount: isMorphing, Sounding);
        if (isMorphing)
            Scale.Fit(previous, keepsCount: true, earlierScale);
        var earlierRootKey = Math.Clamp(RootKey + earlierRoot.Keys, 0, keys.Length - 1);
        for (var key = 0; key < keys.Length; key++)
        {
            var cents = Layout.CentsOf(key, RootKey, Current, Sounding);
            if (isMorphing)
                cents = Blend(
                    earlierRoot.Cents + LayoutOf(previous).CentsOf(key, earlierRootKey, previous, earlierScale), cents);
            keys[key] = Math.Log2(rootHz) + cents / Pitch.OctaveCents;
        }
        if (isMorphing)
        {
            for (var degree = 0; degree < Sounding.Count; degree++)
                Sounding.Cents[degree] = Blend(EarlierDegreeCents(degree), Sounding.Cents[degree]);
            Sounding.PeriodCents = Blend(previous.PeriodCents, Current.PeriodCents);
        }
        if (isNewTuning)
        {
            Array.Fill(retunedKeys, double.NaN);
            TuningsAdopted++;
        }
        isNewTuning = false;
        Version = Version + 1;
    }

    public void Fill(PitchMap map)
    {
        keys.CopyTo(map.Keys, 0);
        for (var degree = 0; degree < Sounding.Count; degree++)
            map.Degrees[degree] = Sounding.Cents[degree] / Pitch.OctaveCents;
        map.DegreeCount = Sounding.Count;
        map.Root = Math.Log2(RootHz);
        map.Period = Sounding.PeriodCents / Pitch.OctaveCents;
        map.Version = Version;
    }

    private KeyLayout LayoutOf(TuningSlot tuning) =>
        tuning.HasFixedKeys && !ignoresFixedKeys ? KeyLayout.Map : OwnLayout;

    /// <summary>Only a scale of every step differs in size between the two; its degrees pair off by nearness.</summary>
    private double EarlierDegreeCents(int degree) =>
        earlierScale.CentsAt((long)Math.Round((double)degree * earlierScale.Count / Sounding.Count));

    /// <summary>A key that only one side maps keeps that side's pitch until the other end is reached.</summary>
    private double Blend(double from, double to) => MorphPosition switch
    {
        null or 1 => to,
        0 => from,
        { } position => double.IsNaN(from) ? to : double.IsNaN(to) ? from : double.Lerp(from, to, position),
    };
}
