using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Protocol.State;

/// <summary>
/// Lays a part that was read from a file over one that is sounding. <c>main</c> must be loaded first.
/// </summary>
internal static class PartLoading
{
    /// <summary>
    /// These settings are left alone if they already have their values, since setting them again could end notes or
    /// undo what a keyboard has announced. The others are always sent: a timed message that fell due after a later one
    /// can have left the engine with another value than the state's.
    /// </summary>
    private const PartSettingGroups Disruptive =
        PartSettingGroups.Bend | PartSettingGroups.IsMono | PartSettingGroups.MpeChannels | PartSettingGroups.MidiOut;

    /// <summary>These settings depend on other parts or on the room, so they are worked out and not copied.</summary>
    private const PartSettingGroups Derived = PartSettingGroups.GlideSeconds | PartSettingGroups.FollowsTuning
        | PartSettingGroups.Zone | PartSettingGroups.MappedControllers;

    /// <summary>A file that does not give these stands for their values at the start.</summary>
    private const PartSettingGroups AlwaysGiven = PartSettingGroups.MidiOut | PartSettingGroups.Mix;

    public static void Load(
        PartState part, InstrumentState state, PartState loaded, InstrumentState loadedState, bool isSong)
    {
        LoadTuning(part, loaded, isSong);
        LoadSettings(part, loaded);
        LoadNoteDefaults(part, state, loaded, loadedState);
        part.SetZone(loaded.Settings.Zone, loaded.PortName);
        part.SetOrbits(loaded.Orbits);
        if (!part.Lyrics.Text.IsEmpty || !loaded.Lyrics.Text.IsEmpty)
            part.EditLyrics().CopyFrom(loaded.Lyrics);
        part.Controllers.CopyFrom(loaded.Controllers);
        part.CommitControllers();
        if (loaded.Changes.TuningList)
            part.ReplaceTuningList(loaded.TuningList);
    }

    private static void LoadTuning(PartState part, PartState loaded, bool isSong)
    {
        if (loaded.Tuner.HasOwnSteps)
        {
            if (isSong)
                part.Tuner.Edit().Recall(loaded.Tuning);
            else
                part.Tuner.Edit().Adopt(loaded.Tuning);

            part.Tuner.Commit();
        }
        else
        {
            part.Tuner.FollowMain();
            if (loaded.Tuner.OwnAspects != TuningAspects.None)
                LoadScaleAndLayout(part, loaded);
        }

        if (!loaded.HasOwnGlide)
            part.FollowGlideOfMain();
        else if (loaded.Changes.Settings.Has(PartSettingGroups.GlideSeconds))
            part.SetGlide(loaded.Settings.GlideSeconds);
    }

    private static void LoadScaleAndLayout(PartState part, PartState loaded)
    {
        var tuning = part.Tuner.Edit();
        if (loaded.Tuner.Owns(TuningAspects.Scale))
            tuning.Scale.CopyFrom(loaded.Tuning.Scale);

        if (loaded.Tuner.Owns(TuningAspects.Layout))
            tuning.CopyLayoutFrom(loaded.Tuning);

        part.Tuner.Commit(loaded.Tuner.OwnAspects);
    }

    private static void LoadSettings(PartState part, PartState loaded)
    {
        var wanted = loaded.Settings;

        // With no other part's destination to go back to, main has the instrument prepared for the starting one.
        if (part.IsMain && part.Settings.MidiOut is not null)
            wanted.MidiOut ??= MidiOutSettings.Starting;

        var given = (loaded.Changes.Settings | AlwaysGiven) & ~Derived;
        var leftAlone = Disruptive & ~part.Settings.DifferencesFrom(wanted);
        var groups = given & ~leftAlone;
        part.Edit(groups) = part.Settings.With(wanted, groups);
    }

    /// <summary>A vowel or an envelope is found by its name, since its slot may differ between the states.</summary>
    private static void LoadNoteDefaults(
        PartState part, InstrumentState state, PartState loaded, InstrumentState loadedState)
    {
        foreach (var parameter in NoteParameters.All)
        {
            if (!loaded.Changes.NoteDefaults.Has(parameter))
                continue;

            var value = loaded.NoteDefaults[parameter];
            if (parameter.Choices == ChoiceKind.Vowels && value >= loadedState.Vowels.FirstOwnSlot)
                value = state.Vowels.SlotOf(loadedState.Vowels.Names[(int)value]);
            else if (parameter.Choices == ChoiceKind.Envelopes)
                value = state.Envelopes.SlotOf(loadedState.Envelopes.Names[(int)value]);

            part.SetNoteDefault(parameter, value);
        }
    }
}
