using LiveScales.Engine.Settings;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Tunings;

namespace LiveScales.Protocol.State;

/// <summary>Keeps one part's tuning, scale and layout, and follows <c>main</c> in those that are not its own.</summary>
internal sealed class PartTuner(PartState part) : IPipeSerializable
{
    /// <summary>A part other than <c>main</c> has none until it is first edited.</summary>
    private TuningState? own = part.IsMain ? new TuningState() : null;

    private TuningAspects ownAspects = TuningAspects.All;

    /// <summary>The tuning and scale that the part plays in.</summary>
    public TuningState Playing => ownAspects == TuningAspects.None ? OfMain : own!;

    /// <summary>In these the part does not follow <c>main</c>.</summary>
    public TuningAspects OwnAspects => ownAspects;

    public bool HasOwnSteps => Owns(TuningAspects.Steps);

    /// <summary>Grows with each change of what the part plays in.</summary>
    public long Version { get; private set; }

    private TuningState OfMain => part.Table.Main.Tuning;

    public bool Owns(TuningAspects aspect) => (ownAspects & aspect) != 0;

    /// <summary>Has a part other than <c>main</c> follow it in tuning, scale and layout.</summary>
    public void FollowMain()
    {
        SetOwnAspects(TuningAspects.None);
        MarkChanged();
    }

    /// <summary>
    /// Gives the tuning and scale to be changed. A part that follows <c>main</c> is given a copy, which it only begins
    /// to play at <see cref="Commit"/>, so a change that is refused leaves it following.
    /// </summary>
    public TuningState Edit()
    {
        own ??= new TuningState(TuningState.UsualSteps);
        if (ownAspects == TuningAspects.None)
            own.CopyFrom(OfMain);

        return own;
    }

    /// <summary>Works out the pitches after an edit, and marks them for the engine.</summary>
    /// <param name="changed">What was edited, which is the part's own from now on.</param>
    public void Commit(TuningAspects changed = TuningAspects.All)
    {
        SetOwnAspects(ownAspects | changed);
        own!.Resolve();
        MarkChanged();
        if (!part.IsMain)
            return;

        foreach (var follower in part.Table)
        {
            if (!follower.Tuner.HasOwnSteps)
                follower.Tuner.TakeChangeOfMain();
        }
    }

    /// <summary>Plays a tuning whose period has been checked to lie above its root.</summary>
    public void Adopt(TuningSteps steps)
    {
        Edit().Adopt(steps);
        Commit();
    }

    /// <summary>Puts the steps, the scale or the layout back as they were, and leaves the other two.</summary>
    /// <param name="aspect">Which of the three.</param>
    /// <param name="saved">A state that has it, or null if the part was following <c>main</c> in it.</param>
    public void Restore(TuningAspects aspect, TuningState? saved)
    {
        // A part cannot follow main in scale or layout alone while it has steps of its own.
        if (saved is null && (aspect == TuningAspects.Steps || !HasOwnSteps))
        {
            SetOwnAspects(ownAspects & ~aspect);
            TakeChangeOfMain();
            return;
        }
        saved ??= OfMain;
        if (aspect == TuningAspects.Steps)
            Edit().Recall(saved, keepsScaleAndLayout: true);
        else if (aspect == TuningAspects.Scale)
            Edit().Scale.CopyFrom(saved.Scale);
        else
            Edit().CopyLayoutFrom(saved);
        Commit(aspect == TuningAspects.Steps ? TuningAspects.All : aspect);
    }

    /// <summary>Plays the part's tuning file as it has just been saved.</summary>
    public void Reload(TuningSteps steps)
    {
        Edit().Reload(steps);
        Commit();
    }

    /// <summary>Records what SysEx has done to a key of the part's own tuning. The engine already knows.</summary>
    public void RetuneKey(int key, double pitch)
    {
        foreach (var other in part.Table)
        {
            if (other != part && (!part.IsMain || other.Tuner.HasOwnSteps))
                continue;

            other.Tuning.RetuneKey(key, pitch);
            other.Tuner.CountEdit();
        }
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref ownAspects);
        if (ownAspects == TuningAspects.None)
            return;

        own ??= new TuningState(TuningState.UsualSteps);
        own.Serialize(ref fields);
    }

    private void SetOwnAspects(TuningAspects aspects)
    {
        ownAspects = aspects;
        if (part.Settings.FollowsTuning == HasOwnSteps)
            part.Edit(PartSettingGroups.FollowsTuning).FollowsTuning = !HasOwnSteps;
    }

    private void TakeChangeOfMain()
    {
        if (ownAspects != TuningAspects.None)
        {
            own!.Follow(OfMain, Owns(TuningAspects.Scale), Owns(TuningAspects.Layout));
            own.Resolve();
        }

        MarkChanged();
    }

    private void MarkChanged()
    {
        part.Changes.Tuning = true;
        part.MarkChanged();
        CountEdit();
    }

    private void CountEdit()
    {
        part.Table.Edits.Tunings++;
        Version = part.Table.Edits.Tunings;
    }
}
