using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Lyrics;
using LiveScales.Worker.Tunings;

namespace LiveScales.Worker.StateFiles;

/// <summary>
/// Builds the state that a file describes, apart from the one that is sounding. Each value passes the checks of the
/// address that sets it, so a file with any fault is refused whole.
/// </summary>
internal sealed class StateBuilder
{
    private readonly InstrumentState state = new();
    private readonly Request request = new();

    /// <summary>For a song this is the folder that its paths are relative to, and for a state it is null.</summary>
    private readonly string? songFolder;

    /// <summary>This takes the doubts about a song's rows. A state holds no row that could raise one.</summary>
    private readonly Action<string> warn;

    /// <summary>This part is being built.</summary>
    private PartState part;

    private StateBuilder(string? songFolder, Action<string> warn)
    {
        this.warn = warn;
        this.songFolder = songFolder;
        part = state.Main;
    }

    private bool IsSong => songFolder is not null;

    /// <summary>Builds a state whose <see cref="InstrumentState.Changes"/> mark what the file gave.</summary>
    /// <param name="saved">What the file holds.</param>
    /// <param name="ownLayout">The layout to keep under a map, if the file does not say.</param>
    /// <exception cref="InputException">The file has a fault.</exception>
    public static InstrumentState Build(SavedState saved, KeyLayout ownLayout)
    {
        var builder = new StateBuilder(songFolder: null, warn: _ => { });
        builder.state.Main.Tuner.Edit().SetLayout(ownLayout);
        builder.SetPart(
            new SavedPart(PartTable.MainName, saved.Defaults, saved.Controls, saved.Tuning, saved.Scale, saved.Layout));
        foreach (var other in saved.Parts ?? [])
            builder.AddPart(other ?? throw new InputException("a part is null"), saved.Tuning);

        builder.SetTempo(saved.Bpm, saved.BeatsPerBar);
        return builder.state;
    }

    /// <summary>Builds the state of a song. Its rows may also be messages that retune a part.</summary>
    /// <param name="saved">What the file holds.</param>
    /// <param name="folder">The folder that its paths are relative to.</param>
    /// <param name="warn">Takes any doubts about its rows.</param>
    /// <exception cref="InputException">The song has a fault.</exception>
    public static InstrumentState BuildSong(SavedSong saved, string folder, Action<string> warn)
    {
        var builder = new StateBuilder(folder, warn);
        var main = builder.state.Main;
        var parts = saved.Parts ?? [];
        if (parts.Contains(null!))
            throw new InputException("a part is null");

        builder.SetControls(saved.Controls ?? []);
        var savedMain = parts.Find(each => builder.state.Parts.Find(each.Name) == main);
        if (savedMain is not null)
            builder.SetNamedPart(savedMain, SavedTuningOf(main));

        var mainTuning = SavedTuningOf(main);
        foreach (var other in parts.Where(each => !ReferenceEquals(each, savedMain)))
            builder.AddPart(other, mainTuning);

        builder.SetTempo(saved.Bpm, saved.BeatsPerBar);
        return builder.state;
    }

    private static SavedTuning SavedTuningOf(PartState part) =>
        SavedTuning.Of(part.Tuning, StateCopy.LiveStateOf(part.Tuning));

    private static void Check(SavedTuning tuning)
    {
        if (tuning is { DividedCents: { } divided, Cents: [.., var period] }
            && divided / period is not (>= 0.5 and <= 2))
            throw new InputException("divided_cents must be null, or from half the period to twice the period");

        Check("the tuning", KeysOf(tuning));
        if (tuning.KeyMap is { } map)
            Check("key_map", map);
    }

    private static SavedKeyMap KeysOf(SavedTuning tuning) => new(tuning.RootKey, tuning.RootHz, tuning.KeysHz);

    private static void Check(string name, SavedKeyMap keys)
    {
        if (keys is not { KeysHz.Length: Pitch.KeyCount, RootKey: >= 0 and < Pitch.KeyCount, RootHz: > 0 })
        {
            throw new InputException(
                $"{name} needs {Pitch.KeyCount} keys, a root key among them and a root above 0 Hz");
        }
    }

    private static object Plain(object? value)
    {
        if (Json.ToData(value) is (double or string or bool) and { } plain)
            return plain;
        throw new InputException($"expected a number or text, not {Spelling.Shorten(Json.Write(value))}");
    }

    private static bool IsSamePitch(double? hz, double? wantedHz) => hz is null || wantedHz is null
        ? hz == wantedHz
        : Math.Abs(Pitch.RatioToCents(hz.Value / wantedHz.Value)) < Pitch.SameCents;

    private void SetTempo(double? bpm, double? beatsPerBar)
    {
        if (beatsPerBar is < TempoSetting.FewestBeatsPerBar or > TempoSetting.MostBeatsPerBar)
        {
            throw new InputException(
                $"beats_per_bar must be from {TempoSetting.FewestBeatsPerBar} to {TempoSetting.MostBeatsPerBar}");
        }

        if (bpm is null && beatsPerBar is not null)
            throw new InputException("beats_per_bar needs a bpm");

        if (bpm is null)
            return;

        Apply(ClockAddresses.Bpm, bpm.Value);
        var tempo = bpm.Value / TempoSetting.SecondsInAMinute;
        state.SetTempo(new TempoSetting(tempo, beatsPerBar ?? TempoSetting.Starting.BeatsPerBar));
        state.Changes.Tempo = true;
    }

    private void AddPart(SavedPart saved, SavedTuning mainTuning)
    {
        if (state.Parts.Find(saved.Name) is not null)
            throw new InputException($"two parts are named {Spelling.Shorten(saved.Name)}");

        Apply(PartAddresses.Add, saved.Name);
        SetNamedPart(saved, mainTuning);
    }

    private void SetNamedPart(SavedPart saved, SavedTuning mainTuning)
    {
        part = state.Parts.Find(saved.Name)!;
        try
        {
            if (saved is { Tuning: null, Scale: { } scale })
                SetScale(scale, mainTuning);

            if (saved is { Tuning: null, Layout: { } layout })
                Apply(KeyboardAddresses.Layout, layout.ToString());

            SetPart(saved);
        }
        catch (InputException error)
        {
            throw new InputException($"part {saved.Name}: {error.Message}");
        }
    }

    private void SetPart(SavedPart saved)
    {
        if (saved.Tuning is { } tuning)
        {
            Check(tuning);
            var playsMap = saved.Layout == KeyLayout.Map;
            SetTuning(saved, tuning, tuning.KeyMap ?? (playsMap ? KeysOf(tuning) : null), playsMap);

            // Keys that were retuned by MIDI, or caught in a morph, follow from no layout. They come back as a map.
            if (!tuning.KeysFollowLayout && !HasKeys(tuning.KeysHz))
                SetTuning(saved, tuning, KeysOf(tuning), playsMap: true);
        }

        if (!IsSong)
            UnmapControllers();

        SetControls(saved.Controls ?? []);
        var defaults = saved.Defaults ?? [];
        if (defaults.Count > 0)
            Apply(NoteAddresses.SetDefaults, defaults.SelectMany(field => new[] { field.Key, Plain(field.Value) }));

        if (part.Lyrics is { IsPronounced: false } lyrics)
            lyrics.SetSyllables(LyricAnswerer.Pronounce(lyrics.Text.ToString(), lyrics.IsLine).Syllables);
    }

    private bool HasKeys(double?[] keysHz) =>
        keysHz.Index().All(key => IsSamePitch(Pitch.OrUnmapped(part.Tuning.KeyHz(key.Index)), key.Item));

    private void SetTuning(SavedPart saved, SavedTuning given, SavedKeyMap? map, bool playsMap)
    {
        var tuning = new Tuning(given.Name, given.Cents) { Description = given.Description ?? "" };
        var loaded = new LoadedTuning(tuning, map?.RootKey, map?.RootHz, map?.KeysHz);
        var steps = TuningSteps.From(loaded, given.File, given.Map);
        steps.DividedCents = given.DividedCents ?? tuning.PeriodCents;
        part.Tuner.Adopt(steps);
        Apply(TuningAddresses.Root, given.RootKey, given.RootHz);
        if (saved.Scale is { } scale)
            SetScale(scale, given);

        // A map lasts until the next tuning, which must find the saved layout under it.
        var ownLayout = saved.Layout == KeyLayout.Map ? given.LayoutUnderMap ?? KeyLayout.Map : saved.Layout;
        Apply(KeyboardAddresses.Layout, (ownLayout ?? KeyLayout.Steps).ToString());
        if (playsMap)
            Apply(KeyboardAddresses.Layout, nameof(KeyLayout.Map));
    }

    private void SetScale(SavedScale scale, SavedTuning tuning)
    {
        var size = tuning.Cents.Length;
        if (!scale.CentsFollowSteps && !scale.LiesOn(tuning))
            Apply(ScaleAddresses.Pitches, scale.Cents.Select(cents => (object)PitchOf(cents, tuning)));
        else if (scale.EveryStep && scale.Steps.SequenceEqual(Enumerable.Range(0, size)))
            Apply(ScaleAddresses.Name, "chromatic");
        else if (!TryScaleName(scale))
            Apply(ScaleAddresses.Steps, scale.Steps.Cast<object>());
    }

    /// <summary>
    /// Gives a degree in steps. A mode or a saturation can have taken it further than a message may, far beyond
    /// hearing, and that must not keep the file from opening.
    /// </summary>
    private static double PitchOf(double cents, SavedTuning tuning) => Math.Clamp(
        cents * tuning.Cents.Length / tuning.Cents[^1], -ScaleAddresses.FurthestPitch, ScaleAddresses.FurthestPitch);

    /// <summary>Sets the scale by its name, if it has one, and tells whether that gave its steps.</summary>
    private bool TryScaleName(SavedScale scale)
    {
        if (ScaleCatalogue.Find(scale.Name) is not { } named)
            return false;

        Apply(ScaleAddresses.Name, named.Name);
        return part.Tuning.SoundingScale.Steps.SequenceEqual(scale.Steps);
    }

    private void UnmapControllers()
    {
        for (var controller = 0; controller <= ControllerMap.Highest; controller++)
            part.Controllers[controller] = null;

        part.CommitControllers();
    }

    /// <summary>
    /// The rows may be settings only: a state file must not be able to play, run code or write files.
    /// </summary>
    private void SetControls(List<List<object?>> rows)
    {
        foreach (var row in rows)
        {
            if (row?.ConvertAll(Plain) is not [string name, .. var arguments] || FindSetting(name) is not { } address)
                throw new InputException($"{Spelling.Shorten(Json.Write(row))} is not a setting");
            // A bare address stands for its value at the start, but a controller must always be named.
            var isAsAtStart = arguments.Count == 0 && address != ControllerAddresses.Map;
            Apply(address, isAsAtStart ? address.StartingArguments() : WithFullPaths(address, arguments));
        }
    }

    /// <summary>The instrument's own settings stand among those of <c>main</c>.</summary>
    private ControlAddress? FindSetting(string name)
    {
        var ofPart = AddressBook.Find(PartAddress.Prefix + part.Name + name);
        var retunes = ofPart is { ConcernsTuning: true, ChangePart: not null } || ofPart == TuningAddresses.Load;
        if (ofPart is { SavedPartArguments: not null } || (IsSong && retunes))
            return ofPart;

        return part.IsMain && AddressBook.Find(name) is { SavedArguments: not null } ofAll ? ofAll : null;
    }

    private IEnumerable<object> WithFullPaths(ControlAddress address, List<object> arguments) =>
        arguments.Select((value, index) => IsSong && value is string text && address.NamesFile(index, text)
            ? UserFile.FullPathOf(Path.Combine(songFolder!, text))
            : value);

    private void Apply(ControlAddress address, params IEnumerable<object> arguments)
    {
        var bytes = OscData.Message(address.Address, arguments);
        if (bytes.Length > MessageLimits.LargestMessageBytes)
            throw new InputException($"{address.Address}: it is larger than {MessageLimits.LargestMessageBytes} bytes");
        var message = OscMessage.From(bytes);
        request.Begin(message, Origin.Server, frame: 0);
        if (request.Read(address, message.Arguments, state))
            Change(address);
        if (request.HasFailed)
            throw new InputException($"{address.Address}: {request.Failure}");
        if (!request.Warning.IsEmpty)
            warn($"{address.Address}: {request.Warning}");
    }

    /// <summary>A sound is only named here. The host has it read once the state has been loaded.</summary>
    private void Change(ControlAddress address)
    {
        if (address == BufferAddresses.Read)
            state.SetBufferFile((int)request[0], request.Text(1).ToString());
        else if (address == TuningAddresses.Load)
            TuningFiles.LoadInto(part, request, warn);
        else
            address.Change(request, state, part);
    }
}
