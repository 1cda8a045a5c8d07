using System.Runtime.InteropServices;
using LiveScales.Engine.Pitch;
using LiveScales.Protocol.Serialization;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tunings;

/// <summary>
/// The tuning, scale, root and layout that a part plays in. A change makes no garbage, and takes effect at the
/// next <see cref="Resolve"/>.
/// </summary>
internal sealed class TuningState : IPipeSerializable
{
    /// <summary>Memory for this many steps serves nearly every tuning.</summary>
    public const int UsualSteps = 128;

    private readonly TuningSteps previous;
    private readonly ScaleDegrees previousScale;

    /// <summary>The pitch of each key, as log2 of its frequency.</summary>
    private readonly double[] keyPitches = new double[Pitch.KeyCount];

    /// <summary>The pitch that SysEx has given each key, or NaN.</summary>
    private readonly double[] retunedKeyPitches = new double[Pitch.KeyCount];

    private TuningRoot root = new(StartingTuning.RootKey, StartingTuning.RootHz);

    /// <summary>How far the previous tuning's root lies above the current one's, if a file has moved it.</summary>
    private (int Keys, double Cents) previousRootOffset;

    private double? morphPosition;
    private KeyLayout ownLayout;
    private bool ignoresFixedKeys;
    private bool forgetsRetunedKeys = true;
    private long adoptions;
    private long tuningNumber;

    /// <param name="reservedSteps">Memory is taken now for this many steps, and once more if a tuning has more.</param>
    public TuningState(int reservedSteps = Tuning.MaxSteps)
    {
        previous = new TuningSteps(reservedSteps);
        previousScale = new ScaleDegrees(reservedSteps);
        Current = new TuningSteps(reservedSteps);
        Draft = new TuningSteps(reservedSteps);
        Scale = new ScaleChoice(reservedSteps);
        SoundingScale = new ScaleDegrees(reservedSteps);
        previous.SetEqual(StartingTuning.Divisions, Pitch.OctaveCents);
        Current.CopyFrom(previous);
        Scale.SetSteps([.. StartingTuning.ScaleSteps], Current.Size, Current);
        Resolve();
    }

    public TuningSteps Current { get; private set; }

    /// <summary>Where the next tuning is written and checked, before <see cref="AdoptDraft"/>.</summary>
    public TuningSteps Draft { get; private set; }

    public ScaleChoice Scale { get; }

    /// <summary>The scale as it sounds.</summary>
    public ScaleDegrees SoundingScale { get; }

    public int RootKey => root.Key;

    /// <summary>The frequency of degree 0, as it sounds.</summary>
    public double RootHz => root.Hz * Pitch.CentsToRatio(Blend(previousRootOffset.Cents, 0));

    /// <summary>The place between the previous tuning at 0 and the current one at 1; null when not morphing.</summary>
    public double? MorphPosition => morphPosition;

    /// <summary>The layout that is sounding.</summary>
    public KeyLayout Layout => LayoutOf(Current);

    /// <summary>The layout of any tuning that brings no map.</summary>
    public KeyLayout OwnLayout => ownLayout;

    /// <summary>Whether the tuning brings a map, and another layout has been chosen in its place.</summary>
    public bool IgnoresMap => Current.HasFixedKeys && ignoresFixedKeys;

    /// <summary>Whether no key has a pitch of its own, from a map, a morph or SysEx.</summary>
    public bool KeysFollowLayout => Layout != KeyLayout.Map && morphPosition is null && !HasRetunedKeys;

    /// <summary>
    /// Whether the keys owe something to a morph that is under way or to SysEx, and not only to steps.
    /// </summary>
    public bool HasPassingPitches => morphPosition < 1 || HasRetunedKeys;

    /// <summary>The scale of the catalogue that was chosen, while its modes still sound like that scale's.</summary>
    public NamedScale? NamedScale =>
        Scale is { Named: { } named, Saturation: 1 } && Current.CanPlay(named) ? named : null;

    /// <summary>
    /// Grows with each new tuning, so that a held key can tell a morph of the tuning that it was struck in from others.
    /// </summary>
    public long TuningNumber { get => tuningNumber; set => tuningNumber = value; }

    /// <summary>Counts the new tunings and roots, each of which forgets the keys that SysEx had retuned.</summary>
    public long KeyResets { get; private set; }

    /// <summary>The other layouts put a degree on much the same key whatever the size of the tuning.</summary>
    private bool MorphsBetweenSizes =>
        morphPosition is not null
        && previous.Size != Current.Size
        && (Layout is KeyLayout.Steps or KeyLayout.Map || LayoutOf(previous) == KeyLayout.Map);

    private bool HasRetunedKeys => retunedKeyPitches.AsSpan().ContainsAnyExcept(double.NaN);

    /// <summary>Makes the draft the current tuning. If its keys are fixed, it brings its own root.</summary>
    public void AdoptDraft()
    {
        var newRoot = Draft.FixedRoot ?? root;
        previousRootOffset = (root.Key - newRoot.Key, Pitch.RatioToCents(root.Hz / newRoot.Hz));
        previous.CopyFrom(Current);
        SetRoot(newRoot);
        (Current, Draft) = (Draft, Current);
        morphPosition = null;
        ignoresFixedKeys = false;
        Scale.ReturnToSteps();
        adoptions++;
        tuningNumber++;
    }

    /// <summary>
    /// Adopts a draft whose pitches were listed one by one. All of a short list enter the scale, unless it only retunes
    /// the steps from which a smaller scale has been chosen.
    /// </summary>
    public void AdoptListedDraft()
    {
        var keepsScale = Draft.Size == Current.Size && SoundingScale.Count < Current.Size;
        AdoptDraft();
        if (!keepsScale)
            Scale.FillSmallTuning(Current.Size);
    }

    /// <summary>Adopts what was read from a file. All the notes of a small one enter the scale.</summary>
    public void Adopt(TuningSteps tuning)
    {
        var isOnlyMapped = tuning.Cents.SequenceEqual(Current.Cents) && tuning.HasFixedKeys;
        Draft.CopyFrom(tuning);
        AdoptDraft();
        if (!isOnlyMapped)
            Scale.FillSmallTuning(Current.Size);
    }

    /// <summary>
    /// Adopts a file that has been saved again. A root or a layout that was chosen since its load stays.
    /// </summary>
    public void Reload(TuningSteps tuning)
    {
        var chosenRoot = root;
        var keepsRoot = Current.HasFixedKeys ? root != Current.FixedRoot : !Current.Map.IsEmpty;
        var keepsLayout = ignoresFixedKeys;
        Draft.CopyFrom(tuning);
        AdoptListedDraft();
        ignoresFixedKeys = keepsLayout;
        if (!keepsRoot)
            return;

        SetRoot(chosenRoot);
        previousRootOffset = default;
    }

    /// <summary>
    /// Takes on another state's tuning, root, scale and layout. This one's tuning becomes the previous.
    /// </summary>
    public void Adopt(TuningState other)
    {
        Adopt(other.Current);
        SetRoot(other.root);
        Scale.CopyFrom(other.Scale);
        CopyLayoutFrom(other);
    }

    /// <summary>
    /// Takes on a song's tuning, with the one before it, so that a morph goes between the song's own two. Keys that
    /// SysEx had retuned come back as a map.
    /// </summary>
    public void Recall(TuningState song, bool keepsScaleAndLayout = false)
    {
        var resets = KeyResets;
        Follow(song, keepsScale: keepsScaleAndLayout, keepsLayout: keepsScaleAndLayout);
        ignoresFixedKeys = song.ignoresFixedKeys;
        KeyResets = resets;
        forgetsRetunedKeys = true;
        if (!song.retunedKeyPitches.AsSpan().ContainsAnyExcept(double.NaN))
            return;

        Span<double> keysHz = stackalloc double[Pitch.KeyCount];
        for (var key = 0; key < keysHz.Length; key++)
            keysHz[key] = song.KeyHz(key);

        Current.FixKeys(keysHz, root);
        morphPosition = null;
        ignoresFixedKeys = false;
    }

    /// <summary>Becomes the same as another state, down to a morph that is under way.</summary>
    public void CopyFrom(TuningState other)
    {
        Follow(other, keepsScale: false, keepsLayout: false);
        Resolve();
    }

    /// <summary>
    /// Takes on another state's tuning as it now stands, and its scale and layout unless they are kept.
    /// </summary>
    public void Follow(TuningState leader, bool keepsScale, bool keepsLayout)
    {
        if (adoptions != leader.adoptions)
            Scale.ReturnToSteps();

        Current.CopyFrom(leader.Current);
        previous.CopyFrom(leader.previous);
        root = leader.root;
        previousRootOffset = leader.previousRootOffset;
        morphPosition = leader.morphPosition;
        leader.retunedKeyPitches.CopyTo(retunedKeyPitches, 0);
        forgetsRetunedKeys = false;
        KeyResets = leader.KeyResets;
        adoptions = leader.adoptions;
        tuningNumber = leader.tuningNumber;
        if (!keepsScale)
            Scale.CopyFrom(leader.Scale);

        if (!keepsLayout)
            CopyLayoutFrom(leader);
    }

    public void CopyLayoutFrom(TuningState other)
    {
        ownLayout = other.ownLayout;
        ignoresFixedKeys = other.ignoresFixedKeys;
    }

    public void SetRoot(TuningRoot newRoot)
    {
        root = newRoot;
        forgetsRetunedKeys = true;
    }

    /// <summary>Chooses a layout. A map lasts until the next tuning, which has the layout from before it.</summary>
    public void SetLayout(KeyLayout layout)
    {
        ignoresFixedKeys = layout != KeyLayout.Map;
        if (ignoresFixedKeys)
            ownLayout = layout;
    }

    public void Morph(double position) => morphPosition = position;

    /// <summary>
    /// Retunes one step, and keeps the previous tuning to morph from. In the middle of a morph the step is retuned at
    /// both ends, so that it sounds as asked and nothing else moves.
    /// </summary>
    public void SetStepCents(int step, double cents)
    {
        Current.Retune(step, cents);
        if (morphPosition < 1 && previous.Size == Current.Size)
            previous.Retune(step, cents);
    }

    /// <summary>Goes to the next brighter mode for a direction of 1, and the next darker one for -1.</summary>
    public void Brighten(int direction) =>
        Scale.Mode = (Scale.Mode + SoundingScale.NextMode(direction)) % SoundingScale.Count;

    /// <summary>Records what a SysEx message has done to a key, so that queries tell the truth.</summary>
    public void RetuneKey(int key, double pitch) => retunedKeyPitches[key] = pitch;

    /// <summary>Gives a key's frequency, or NaN if the key is not mapped.</summary>
    public double KeyHz(int key) =>
        double.Exp2(double.IsNaN(retunedKeyPitches[key]) ? keyPitches[key] : retunedKeyPitches[key]);

    /// <summary>
    /// Gives a step of the tuning as it sounds, from 1 to its size. Tunings of different sizes have no steps between
    /// them, so a morph of those only stretches the current one.
    /// </summary>
    public double StepCents(int step)
    {
        var before = previous.Size == Current.Size
            ? previous.CentsAt(step)
            : Current.CentsAt(step) * previous.PeriodCents / Current.PeriodCents;
        return Blend(before, Current.CentsAt(step));
    }

    /// <summary>Works out the scale and the keys after a change.</summary>
    public void Resolve()
    {
        var isMorphing = morphPosition is not null;
        Scale.Fit(Current, keepsCount: isMorphing, SoundingScale);
        if (isMorphing)
            Scale.Fit(previous, keepsCount: true, previousScale);
        ResolveKeys(isMorphing);
        if (isMorphing)
            BlendScale();
        if (forgetsRetunedKeys)
        {
            Array.Fill(retunedKeyPitches, double.NaN);
            KeyResets++;
        }
        forgetsRetunedKeys = false;
    }

    /// <summary>Writes the pitches in the form that the engine looks them up in.</summary>
    public void Fill(PitchMap map)
    {
        keyPitches.CopyTo(map.Keys, 0);
        for (var degree = 0; degree < SoundingScale.Count; degree++)
            map.Degrees[degree] = SoundingScale.Cents[degree] / Pitch.OctaveCents;
        map.DegreeCount = SoundingScale.Count;
        for (var step = 1; step < Current.Size; step++)
            map.Steps[step] = StepCents(step) / Pitch.OctaveCents;
        map.StepCount = Current.Size;
        map.TuningNumber = tuningNumber;
        map.MorphPosition = morphPosition ?? double.NaN;
        map.MorphsBetweenSizes = MorphsBetweenSizes;
        map.Root = Math.Log2(RootHz);
        map.Period = SoundingScale.PeriodCents / Pitch.OctaveCents;
    }

    public void Serialize(ref FieldSerializer fields)
    {
        Current.Serialize(ref fields);
        previous.Serialize(ref fields);
        Scale.Serialize(ref fields);
        SoundingScale.Serialize(ref fields);
        fields.Values(keyPitches.AsSpan());
        fields.Values(retunedKeyPitches.AsSpan());
        fields.Value(ref root);
        fields.Value(ref previousRootOffset);
        fields.Optional(ref morphPosition);
        SerializeLayout(ref fields);
        fields.Value(ref adoptions);
        fields.Value(ref tuningNumber);
    }

    public void SerializeLayout(ref FieldSerializer fields)
    {
        fields.Value(ref ownLayout);
        fields.Value(ref ignoresFixedKeys);
    }

    /// <summary>Adds the tuning and its root to a hash. The previous tuning counts only while it is heard.</summary>
    public void AddTuningTo(ref HashCode hash)
    {
        Current.AddTo(ref hash);
        hash.Add(root.Key);
        hash.Add(root.Hz);
        hash.AddBytes(MemoryMarshal.AsBytes(retunedKeyPitches.AsSpan()));
        if (morphPosition is not (double position and < 1))
            return;
        hash.Add(position);
        previous.AddTo(ref hash);
    }

    private void ResolveKeys(bool isMorphing)
    {
        var previousRootKey = Math.Clamp(root.Key + previousRootOffset.Keys, 0, Pitch.KeyCount - 1);
        for (var key = 0; key < Pitch.KeyCount; key++)
        {
            var cents = Layout.CentsOf(key, root.Key, Current, SoundingScale);
            if (isMorphing)
            {
                var before = LayoutOf(previous).CentsOf(key, previousRootKey, previous, previousScale);
                cents = Blend(previousRootOffset.Cents + before, cents);
            }
            keyPitches[key] = Math.Log2(root.Hz) + cents / Pitch.OctaveCents;
        }
    }

    private void BlendScale()
    {
        for (var degree = 0; degree < SoundingScale.Count; degree++)
        {
            // Only a scale of every step differs in size between the two tunings. Its degrees pair off by nearness.
            var paired = (long)Math.Round((double)degree * previousScale.Count / SoundingScale.Count);
            SoundingScale.Cents[degree] = Blend(previousScale.CentsAt(paired), SoundingScale.Cents[degree]);
        }
        SoundingScale.PeriodCents = Blend(previous.PeriodCents, Current.PeriodCents);
    }

    private KeyLayout LayoutOf(TuningSteps tuning) =>
        tuning.HasFixedKeys && !ignoresFixedKeys ? KeyLayout.Map : ownLayout;

    /// <summary>A key that only one tuning maps keeps that tuning's pitch until the other end is reached.</summary>
    private double Blend(double from, double to) => morphPosition switch
    {
        null or 1 => to,
        0 => from,
        _ when double.IsNaN(from) => to,
        _ when double.IsNaN(to) => from,
        { } position => double.Lerp(from, to, position),
    };
}
