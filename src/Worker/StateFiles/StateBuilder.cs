using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Worker.StateFiles;

/// <summary>
/// Builds the state that a file describes, apart from the one that is sounding. Each value passes the checks of the
/// address that sets it, so a file with any fault is refused whole.
/// </summary>
internal sealed class StateBuilder
{
    private readonly InstrumentState state = new();
    private readonly Request request = new();

    private StateBuilder()
    {
    }

    /// <summary>Builds a state whose <see cref="InstrumentState.Changes"/> mark what the file gave.</summary>
    /// <param name="saved">What the file holds.</param>
    /// <param name="ownLayout">The layout to keep under a map, if the file does not say.</param>
    /// <exception cref="InputException">The file has a fault.</exception>
    public static InstrumentState Build(SavedState saved, KeyLayout ownLayout)
    {
        var builder = new StateBuilder();
        builder.state.Tuning.SetLayout(ownLayout);
        builder.SetTuning(saved, fixesKeys: saved.Layout == KeyLayout.Map);
        // Keys that were retuned by MIDI, or caught in a morph, follow from no layout. They come back as a map.
        if (!saved.Tuning.KeysFollowLayout && !builder.HasKeys(saved.Tuning.KeysHz))
            builder.SetTuning(saved, fixesKeys: true);
        builder.SetControls(saved.Controls);
        var defaults = saved.Defaults.SelectMany(field => new[] { field.Key, Plain(field.Value) });
        builder.Apply(NoteAddresses.SetDefaults, defaults);
        return builder.state;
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

    private bool HasKeys(double?[] keysHz) =>
        keysHz.Index().All(key => IsSamePitch(Pitch.OrUnmapped(state.Tuning.KeyHz(key.Index)), key.Item));

    private void SetTuning(SavedState saved, bool fixesKeys)
    {
        var given = saved.Tuning;
        var tuning = new Tuning(given.Name, given.Cents);
        var loaded = fixesKeys ? new LoadedTuning(tuning, given.RootKey, given.RootHz, given.KeysHz) : new(tuning);
        var steps = TuningSteps.From(loaded, given.File, given.Map);
        steps.DividedCents = given.DividedCents ?? tuning.PeriodCents;
        state.Tuning.Adopt(steps);
        Apply(TuningAddresses.Root, given.RootKey, given.RootHz);
        SetScale(saved.Scale, given);

        // A map lasts until the next tuning, which must find the saved layout under it.
        var ownLayout = saved.Layout == KeyLayout.Map ? given.LayoutUnderMap ?? KeyLayout.Map : saved.Layout;
        Apply(KeyboardAddresses.Layout, ownLayout.ToString());
        if (fixesKeys)
            Apply(KeyboardAddresses.Layout, nameof(KeyLayout.Map));
    }

    private void SetScale(SavedScale scale, SavedTuning tuning)
    {
        var size = tuning.Cents.Length;
        if (!scale.CentsFollowSteps && !scale.LiesOn(tuning))
            Apply(ScaleAddresses.Pitches, scale.Cents.Select(cents => (object)(cents * size / tuning.Cents[^1])));
        else if (scale.EveryStep && scale.Steps.SequenceEqual(Enumerable.Range(0, size)))
            Apply(ScaleAddresses.Name, "chromatic");
        else
            Apply(ScaleAddresses.Steps, scale.Steps.Cast<object>());
    }

    /// <summary>
    /// The rows may be settings only: a state file must not be able to play, run code or write files.
    /// </summary>
    private void SetControls(List<List<object?>> rows)
    {
        for (var controller = 0; controller <= ControllerMap.Highest; controller++)
            state.MapController(controller, null);
        foreach (var row in rows)
        {
            if (row?.ConvertAll(Plain) is not [string name, .. var arguments]
                || AddressBook.Find(name) is not { SavedArguments: not null } address)
                throw new InputException($"{Spelling.Shorten(Json.Write(row))} is not a setting");
            // A bare address stands for its value at the start, but a controller must always be named.
            var isAsAtStart = arguments.Count == 0 && address != ControllerAddresses.Map;
            Apply(address, isAsAtStart ? address.StartingArguments() : arguments);
        }
    }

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
    }

    /// <summary>A sound is only named here. The host has it read once the state has been loaded.</summary>
    private void Change(ControlAddress address)
    {
        if (address == BufferAddresses.Read)
            state.SetBufferFile((int)request[0], request.Text(1).ToString());
        else
            address.ChangeState!(request, state);
    }
}
