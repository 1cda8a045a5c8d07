using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Formants;

namespace LiveScales.Protocol.State;

/// <summary>
/// Everything that a performer has set. The host holds the one that sounds; the worker's copy, a state file and the
/// page are views of it. A new one has the values that a server starts with.
/// </summary>
internal sealed class InstrumentState : IPipeSerializable
{
    private readonly List<string> setList = [];
    private readonly string[] bufferFiles = [.. Enumerable.Repeat("", SampleBuffer.Slots)];
    private EngineSettings settings = new();
    private bool hasChosenMidiOut;
    private long edits;

    public InstrumentState() => settings.MappedControllers = Controllers.Mask;

    /// <summary>The tuning and scale. <see cref="CommitTuning"/> must follow each change of them.</summary>
    public TuningState Tuning { get; } = new();

    public ref readonly EngineSettings Settings => ref settings;

    /// <summary>The values of <c>/set</c>. They are changed by <see cref="SetNoteDefaults"/>.</summary>
    public NoteSettings NoteDefaults { get; } = NoteParameters.NewDefaults();

    public DefinitionTable<VowelDefinition> Vowels { get; } =
        new("vowel", FormantTable.VowelNames, VowelTable.CustomSlots);

    public DefinitionTable<EnvelopeDefinition> Envelopes { get; } = new("envelope", ["none"], Envelope.Slots);

    /// <summary>The mapped controllers. They are changed by <see cref="MapController"/>.</summary>
    public ControllerMap Controllers { get; } = new();

    /// <summary>The tunings that program changes choose from.</summary>
    public IReadOnlyList<string> SetList => setList;

    /// <summary>For each buffer, the path of its sound, or an empty string if it has none.</summary>
    public ReadOnlySpan<string> BufferFiles => bufferFiles;

    /// <summary>
    /// Whether a mode of MIDI out was ever chosen. Choosing one announces it to the other instrument, so the mode that
    /// a server starts with is neither saved nor restored.
    /// </summary>
    public bool HasChosenMidiOut => hasChosenMidiOut;

    public StateChanges Changes { get; } = new();

    /// <summary>Grows with each change that is made to this object.</summary>
    public long Version => Tuning.Version + edits;

    /// <summary>Gives the names that a parameter takes as values, or none if it takes only numbers.</summary>
    public ReadOnlySpan<string> ChoicesFor(NoteParameter parameter) => parameter.Choices switch
    {
        ChoiceKind.Voices => VoiceModels.Names,
        ChoiceKind.Vowels => Vowels.Names,
        ChoiceKind.Envelopes => Envelopes.Names,
        _ => default,
    };

    /// <summary>Works out the pitches after a change of <see cref="Tuning"/>, and marks it for the engine.</summary>
    public void CommitTuning()
    {
        Tuning.Resolve();
        Changes.Tuning = true;
    }

    /// <summary>Gives the settings to be edited, and marks the groups that the caller is about to set.</summary>
    public ref EngineSettings Edit(SettingGroups groups)
    {
        Changes.Settings |= groups;
        hasChosenMidiOut |= (groups & SettingGroups.MidiOut) != 0;
        edits++;
        return ref settings;
    }

    public void SetNoteDefaults(NoteSettings given)
    {
        foreach (var parameter in NoteParameters.All)
        {
            if (given.Has(parameter))
                SetNoteDefault(parameter, given[parameter]);
        }
    }

    public void SetNoteDefault(NoteParameter parameter, double value)
    {
        if (!NoteDefaults.Has(parameter) || NoteDefaults[parameter] != value)
            edits++;
        NoteDefaults[parameter] = value;
        Changes.NoteDefaults[parameter] = value;
    }

    /// <summary>Marks that <see cref="Vowels"/> or <see cref="Envelopes"/> has been given a definition.</summary>
    public void CommitDefinitions()
    {
        Changes.Definitions = true;
        edits++;
    }

    /// <summary>Maps a controller, or with null gives it its usual meaning back.</summary>
    public void MapController(int controller, ControllerMapping? mapping)
    {
        Controllers[controller] = mapping;
        Edit(SettingGroups.MappedControllers).MappedControllers = Controllers.Mask;
    }

    public void ReplaceSetList(IEnumerable<string> entries)
    {
        setList.Clear();
        setList.AddRange(entries);
        Changes.SetList = true;
        edits++;
    }

    /// <summary>Records where a buffer's sound is read from. An empty path records that it has none.</summary>
    public void SetBufferFile(int slot, string path)
    {
        bufferFiles[slot] = path;
        edits++;
    }

    /// <summary>Marks everything as changed, for an engine that has been told nothing yet.</summary>
    public void MarkAllChanged()
    {
        Changes.Settings = hasChosenMidiOut ? ~SettingGroups.None : ~SettingGroups.MidiOut;
        Changes.Tuning = true;
        Changes.Definitions = true;
        Changes.NoteDefaults.CopyFrom(NoteDefaults);
        Vowels.MarkAll(changed: true);
        Envelopes.MarkAll(changed: true);
    }

    public void Serialize(ref FieldSerializer fields)
    {
        Tuning.Serialize(ref fields);
        fields.Value(ref settings);
        fields.Value(ref hasChosenMidiOut);
        fields.NoteSettings(NoteDefaults);
        Vowels.Serialize(ref fields);
        Envelopes.Serialize(ref fields);
        Controllers.Serialize(ref fields);
        fields.Texts(setList);
        fields.MostlyEmptyTexts(bufferFiles);
        Changes.Serialize(ref fields);
    }
}
