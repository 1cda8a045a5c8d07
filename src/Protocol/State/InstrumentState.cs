using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Songs;
using LiveScales.Theory.Formants;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Protocol.State;

/// <summary>
/// Everything that a performer has set. The host holds the one that sounds; the worker's copy, a state file and the
/// page are views of it. A new one has the values that a server starts with.
/// </summary>
internal sealed class InstrumentState : IPipeSerializable
{
    public static readonly string[] LanguageCodes =
        Array.ConvertAll(Enum.GetNames<Language>(), name => name.ToLowerInvariant());

    private readonly string[] bufferFiles = [.. Enumerable.Repeat("", SampleBuffer.Slots)];
    private readonly EditCounts edits = new();
    private EngineSettings settings = new();
    private TempoSetting tempo = TempoSetting.Starting;

    public InstrumentState() => Parts = new PartTable(Changes, edits);

    public PartTable Parts { get; }

    public PartState Main => Parts.Main;

    public ref readonly EngineSettings Settings => ref settings;

    public DefinitionTable<VowelDefinition> Vowels { get; } =
        new("vowel", FormantTable.VowelNames, VowelTable.CustomSlots);

    public DefinitionTable<EnvelopeDefinition> Envelopes { get; } = new("envelope", ["none"], Envelope.Slots);

    /// <summary>For each buffer, the path of its sound, or an empty string if it has none.</summary>
    public ReadOnlySpan<string> BufferFiles => bufferFiles;

    /// <summary>The tempo, for saving. In the host it follows the tempo clock.</summary>
    public TempoSetting Tempo => tempo;

    /// <summary>The songs. They are too large to cross the pipe with the rest, so each crosses by itself.</summary>
    public SongTable Songs { get; } = new();

    public SetList SetList { get; } = new();

    public StateChanges Changes { get; } = new();

    /// <summary>Grows with each change that is made to this object.</summary>
    public long Version => edits.Tunings + edits.Others + Songs.Version + SetList.Version;

    /// <summary>Grows with each change of any part's tuning or scale.</summary>
    public long TuningVersion => edits.Tunings;

    /// <summary>Counts the songs and saved states that have been laid over this one.</summary>
    public long Loads { get; set; }

    /// <summary>Gives the names that a parameter takes as values, or none if it takes only numbers.</summary>
    public ReadOnlySpan<string> ChoicesFor(NoteParameter parameter) => parameter.Choices switch
    {
        ChoiceKind.Voices => VoiceModels.Names,
        ChoiceKind.Vowels => Vowels.Names,
        ChoiceKind.Envelopes => Envelopes.Names,
        ChoiceKind.Parts => Parts.Names,
        ChoiceKind.Languages => LanguageCodes,
        _ => default,
    };

    /// <summary>Gives the settings to be edited, and marks the groups that the caller is about to set.</summary>
    public ref EngineSettings Edit(SettingGroups groups)
    {
        Changes.Settings |= groups;
        edits.Others++;
        return ref settings;
    }

    /// <summary>Marks that <see cref="Vowels"/> or <see cref="Envelopes"/> has been given a definition.</summary>
    public void CommitDefinitions()
    {
        Changes.Definitions = true;
        edits.Others++;
    }

    /// <summary>Records where a buffer's sound is read from. An empty path records that it has none.</summary>
    public void SetBufferFile(int slot, string path)
    {
        bufferFiles[slot] = path;
        edits.Others++;
    }

    public void SetTempo(TempoSetting newTempo)
    {
        if (newTempo != tempo)
            edits.Others++;

        tempo = newTempo;
    }

    /// <summary>Marks everything as changed, for an engine that has been told nothing yet.</summary>
    public void MarkAllChanged()
    {
        Changes.Settings = ~SettingGroups.None;
        Changes.Definitions = true;
        Changes.AddedParts = Parts.Filled.Without(PartSlots.Main);
        Vowels.MarkAll(changed: true);
        Envelopes.MarkAll(changed: true);
        foreach (var part in Parts)
            part.MarkAllChanged();
    }

    public void Serialize(ref FieldSerializer fields)
    {
        SerializeSong(ref fields);
        fields.Value(ref tempo);
        SetList.Serialize(ref fields);
        Changes.Serialize(ref fields);
    }

    /// <summary>
    /// Serializes what a song keeps as bytes. The master volume is among them, and is never recalled.
    /// </summary>
    public void SerializeSong(ref FieldSerializer fields)
    {
        fields.Value(ref settings);
        Parts.Serialize(ref fields);
        Vowels.Serialize(ref fields);
        Envelopes.Serialize(ref fields);
        fields.MostlyEmptyTexts(bufferFiles);
    }
}
