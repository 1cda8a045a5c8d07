using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Protocol.State;

/// <summary>Lays a state that was read from a file over the one that is sounding, in one step.</summary>
internal static class StateLoading
{
    /// <summary>
    /// These settings are left alone if they already have their values, since setting them again could end notes or
    /// undo what a keyboard has announced. The others are always sent: a timed message that fell due after a later one
    /// can have left the engine with another value than the state's.
    /// </summary>
    private const SettingGroups Disruptive =
        SettingGroups.Bend | SettingGroups.IsMono | SettingGroups.MpeChannels | SettingGroups.MidiOut;

    /// <summary>Whether the vowels and envelopes of both states fit into one.</summary>
    public static bool HasRoomFor(this InstrumentState state, InstrumentState loaded) =>
        state.Vowels.HasRoomFor(loaded.Vowels) && state.Envelopes.HasRoomFor(loaded.Envelopes);

    /// <summary>
    /// Takes on all that the loaded state gives, and keeps the rest. It cannot fail once <see cref="HasRoomFor"/> is
    /// true. The sounds of the buffers are still to be read.
    /// </summary>
    public static void Load(this InstrumentState state, InstrumentState loaded)
    {
        state.Tuning.Adopt(loaded.Tuning);
        state.CommitTuning();

        state.Vowels.DefineAll(loaded.Vowels);
        state.Envelopes.DefineAll(loaded.Envelopes);
        state.CommitDefinitions();

        state.Controllers.CopyFrom(loaded.Controllers);
        LoadSettings(state, loaded);
        LoadNoteDefaults(state, loaded);
        if (loaded.Changes.SetList)
            state.ReplaceSetList(loaded.SetList);
        for (var slot = 0; slot < loaded.BufferFiles.Length; slot++)
        {
            if (loaded.BufferFiles[slot] != "")
                state.SetBufferFile(slot, loaded.BufferFiles[slot]);
        }
    }

    /// <summary>A file that names no mode of MIDI out stands for the mode at the start.</summary>
    private static void LoadSettings(InstrumentState state, InstrumentState loaded)
    {
        var given = loaded.Changes.Settings | SettingGroups.MidiOut;
        var leftAlone = Disruptive & ~state.Settings.DifferencesFrom(loaded.Settings);
        var groups = given & ~leftAlone;
        if (loaded.HasChosenMidiOut && !state.HasChosenMidiOut)
            groups |= SettingGroups.MidiOut;
        state.Edit(groups) = state.Settings.With(loaded.Settings, groups);
    }

    /// <summary>A vowel or an envelope is found by its name, since its slot may differ between the states.</summary>
    private static void LoadNoteDefaults(InstrumentState state, InstrumentState loaded)
    {
        foreach (var parameter in NoteParameters.All)
        {
            if (!loaded.Changes.NoteDefaults.Has(parameter))
                continue;
            var value = loaded.NoteDefaults[parameter];
            if (parameter.Choices == ChoiceKind.Vowels && value >= loaded.Vowels.FirstOwnSlot)
                value = state.Vowels.SlotOf(loaded.Vowels.Names[(int)value]);
            else if (parameter.Choices == ChoiceKind.Envelopes)
                value = state.Envelopes.SlotOf(loaded.Envelopes.Names[(int)value]);
            state.SetNoteDefault(parameter, value);
        }
    }
}
