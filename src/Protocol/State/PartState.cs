using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Tunings;

namespace LiveScales.Protocol.State;

/// <summary>
/// Everything that a performer has set in one part. The object stays with its slot, and is used again.
/// </summary>
internal sealed class PartState : IPipeSerializable
{
    private static readonly NoteSettings StartingDefaults = NoteParameters.NewDefaults();

    private readonly PartTable table;
    private readonly List<string> tuningList = [];
    private string name = "";
    private string portName = "";
    private PartSettings settings;
    private bool hasOwnGlide;
    private ulong orbits;

    public PartState(PartTable table, int slot)
    {
        this.table = table;
        Slot = slot;
        Tuner = new PartTuner(this);
    }

    public PartTable Table => table;

    public int Slot { get; }

    public bool IsMain => Slot == PartSlots.Main;

    /// <summary>The name stays after the part is removed, until the slot is given to another.</summary>
    public string Name => name;

    public PartTuner Tuner { get; }

    /// <summary>The tuning and scale that the part plays in. They are changed by its <see cref="Tuner"/>.</summary>
    public TuningState Tuning => Tuner.Playing;

    /// <summary>Whether the part's glide has been set. Until then it is that of <c>main</c>.</summary>
    public bool HasOwnGlide => hasOwnGlide;

    public ref readonly PartSettings Settings => ref settings;

    /// <summary>The values of <c>/set</c>. They are changed by <see cref="SetNoteDefault"/>.</summary>
    public NoteSettings NoteDefaults { get; } = NoteParameters.NewSettings();

    /// <summary>The words that the part's notes take. They are changed through <see cref="EditLyrics"/>.</summary>
    public PartLyrics Lyrics { get; } = new();

    /// <summary>The mapped controllers. <see cref="CommitControllers"/> must follow each change of them.</summary>
    public ControllerMap Controllers { get; } = new();

    /// <summary>The tunings that program changes choose from.</summary>
    public IReadOnlyList<string> TuningList => tuningList;

    /// <summary>All or part of the name of the zone's port, or an empty string for every port.</summary>
    public string PortName => portName;

    /// <summary>Has a bit for each of Tidal's orbits that plays the part.</summary>
    public ulong Orbits => orbits;

    public PartChanges Changes { get; } = new();

    /// <summary>Becomes a new part, as the engine makes one. Only the table calls this.</summary>
    public void Start(ReadOnlySpan<char> newName)
    {
        if (!newName.SequenceEqual(name))
            name = newName.ToString();

        settings = new PartSettings();
        portName = "";
        hasOwnGlide = true;
        orbits = 0;
        tuningList.Clear();
        NoteDefaults.CopyFrom(StartingDefaults);
        Lyrics.SetText("", asLine: true);
        Controllers.Reset();
        Changes.Clear();
        CommitControllers();
        FollowMain();
    }

    /// <summary>Follows <c>main</c> again, in tuning, scale, layout and glide.</summary>
    public void FollowMain()
    {
        if (IsMain)
            return;

        Tuner.FollowMain();
        FollowGlideOfMain();
    }

    public void FollowGlideOfMain()
    {
        hasOwnGlide = false;
        Edit(PartSettingGroups.GlideSeconds).GlideSeconds = table.Main.Settings.GlideSeconds;
    }

    /// <summary>Gives the settings to be edited, and marks the groups that the caller is about to set.</summary>
    public ref PartSettings Edit(PartSettingGroups groups)
    {
        Changes.Settings |= groups;
        MarkChanged();
        table.Edits.Others++;
        return ref settings;
    }

    public void SetGlide(double seconds)
    {
        hasOwnGlide = true;
        Edit(PartSettingGroups.GlideSeconds).GlideSeconds = seconds;
        if (!IsMain)
            return;

        foreach (var follower in table)
        {
            if (!follower.hasOwnGlide)
                follower.FollowGlideOfMain();
        }
    }

    /// <summary>
    /// Gives the part a zone, or with null takes it away. The zone's ports are found from their name.
    /// </summary>
    public void SetZone(KeyZone? zone, ReadOnlySpan<char> port)
    {
        if (!port.SequenceEqual(portName))
            portName = port.ToString();

        if (zone is { } given)
            zone = given with { PortMask = table.Ports.MaskOf(portName) };

        Edit(PartSettingGroups.Zone).Zone = zone;
        table.Zones.Set(Slot, zone);
    }

    public void SetOrbits(ulong mask)
    {
        orbits = mask;
        table.Edits.Others++;
    }

    public void SetNoteDefault(NoteParameter parameter, double value)
    {
        if (!NoteDefaults.Has(parameter, value))
            table.Edits.Others++;

        NoteDefaults[parameter] = value;
        Changes.NoteDefaults[parameter] = value;
        MarkChanged();
    }

    /// <summary>Gives the lyrics to be edited. The engine then sings them from their first syllable.</summary>
    public PartLyrics EditLyrics()
    {
        Changes.Lyrics = true;
        MarkChanged();
        table.Edits.Others++;
        return Lyrics;
    }

    /// <summary>Maps a controller, or with null gives it its usual meaning back.</summary>
    public void MapController(int controller, ControllerMapping? mapping)
    {
        Controllers[controller] = mapping;
        CommitControllers();
    }

    /// <summary>A pedal that <c>main</c> maps to a change of song, say, sustains no other part either.</summary>
    public void CommitControllers()
    {
        var mapped = Controllers.Mask | table.Main.Controllers.InstrumentWideMask;
        Edit(PartSettingGroups.MappedControllers).MappedControllers = mapped;
        if (!IsMain)
            return;

        foreach (var other in table)
        {
            if (!other.IsMain)
                other.CommitControllers();
        }
    }

    public void ReplaceTuningList(IReadOnlyList<string> entries)
    {
        tuningList.Clear();
        tuningList.AddRange(entries);
        Changes.TuningList = true;
        table.Edits.Others++;
    }

    /// <summary>Marks all that a new part of a new engine lacks.</summary>
    public void MarkAllChanged()
    {
        Changes.Settings = settings.DifferencesFrom(new PartSettings());
        Changes.Tuning = true;
        Changes.Lyrics = !Lyrics.Text.IsEmpty;
        Changes.NoteDefaults.CopyFrom(NoteDefaults);
        MarkChanged();
    }

    /// <summary>Writes or reads only the name, which is all that is left of a part that has been removed.</summary>
    public void SerializeName(ref FieldSerializer fields) => fields.Text(ref name);

    public void Serialize(ref FieldSerializer fields)
    {
        SerializeName(ref fields);
        Tuner.Serialize(ref fields);
        fields.Value(ref settings);
        fields.Text(ref portName);
        fields.Value(ref hasOwnGlide);
        fields.Value(ref orbits);
        fields.NoteSettings(NoteDefaults);
        Lyrics.Serialize(ref fields);
        Controllers.Serialize(ref fields);
        fields.Texts(tuningList);
        Changes.Serialize(ref fields);
    }

    /// <summary>Notes in the state that the part has marks of its own.</summary>
    public void MarkChanged() => table.Changes.ChangedParts = table.Changes.ChangedParts.With(Slot);
}
