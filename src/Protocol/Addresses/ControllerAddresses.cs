using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that put controls on MIDI controllers.</summary>
internal static class ControllerAddresses
{
    /// <summary>A wider range than this is a limit, not a span that anyone wants on one knob.</summary>
    private const double WidestUsualRange = 130;

    private static readonly Argument Controller = Argument.Whole("CONTROLLER", 0, ControllerMap.Highest, "Its number.");

    public static readonly ControlAddress Map = new("/midi/map",
        "Puts a numeric control on a controller, which loses its usual meaning.",
        "21 /tuning/divisions 12 19", [Controller, .. Mapping(first: 1)])
    {
        ChangePart = MapController,
        SavedPartArguments = Mappings,
    };

    public static readonly ControlAddress Learn = new("/midi/learn",
        "Puts a numeric control on the next controller that moves.", "breath", Mapping(first: 0))
    {
        ChangePart = AwaitController,
    };

    public static readonly ControlAddress Unmap = new("/midi/unmap",
        "Gives a controller its usual meaning back.", "21", Controller)
    {
        ChangePart = (request, part) => part.MapController((int)request[0], null),
        // A state file may hold it, but needs none: a controller that the file does not map is free.
        SavedPartArguments = _ => [],
    };

    /// <summary>Declares TARGET LOW HIGH CURVE from some argument on. LOW and HIGH are in the target's unit.</summary>
    private static Argument[] Mapping(int first)
    {
        Argument End(string name, string summary) =>
            Argument.Number(name, -1e9, 1e9, summary).Optional() with { UnitIn = each => UnitOf(each.Text(first)) };

        return
        [
            Argument.Text(
                "TARGET", "A note parameter, an address whose first argument is a number, or one for a button."),
            End("LOW", "The value at 0; by default the target's least."),
            End("HIGH", "The value at 127; by default the target's greatest."),
            Argument.Number("CURVE", -100, 100, "0 is straight; above 0 the low end is the finest.").Optional(0),
        ];
    }

    private static PitchUnit UnitOf(ReadOnlySpan<char> target)
    {
        if (AddressBook.Find(target) is { Arguments: [var number, ..] })
            return number.Unit;

        var index = NameList.IndexOf(NoteParameters.Names, target);
        return index < 0 ? PitchUnit.None : NumberReader.PitchUnitOf(NoteParameters.All[index]);
    }

    private static void MapController(Request request, PartState part)
    {
        if (ReadMapping(request, part, first: 1) is { } mapping)
            part.MapController((int)request[0], mapping);
    }

    private static void AwaitController(Request request, PartState part)
    {
        if (ReadMapping(request, part, first: 0) is { } mapping)
            part.Controllers.Learning = mapping;
    }

    private static IEnumerable<object[]> Mappings(PartState part)
    {
        for (var controller = 0; controller <= ControllerMap.Highest; controller++)
        {
            if (part.Controllers[controller] is not var (target, range))
                continue;

            if (range.IsButton)
                yield return [controller, target];
            else
                yield return [controller, target, range.Low, range.High, range.Curve];
        }
    }

    /// <summary>Reads TARGET LOW HIGH CURVE from some argument on, or gives null having failed the request.</summary>
    private static ControllerMapping? ReadMapping(Request request, PartState part, int first)
    {
        if (FindTarget(request, request.Text(first)) is not var (target, limits))
            return null;
        // A file may name a part that had been removed when it was saved.
        var address = new PartAddress(target);
        if (address.HasPrefix && request.Origin.IsFromClient && request.ChoosePart(address.Name, part.Table) is null)
            return null;

        if (limits.IsButton && request.Has(first + 1))
            request.Fail($"{target} takes no value, so leave out LOW and HIGH");

        var hasLow = request.Has(first + 1);
        var hasRange = request.Has(first + 2);
        var low = hasRange ? request[first + 1] : limits.Low;
        var high = hasRange ? request[first + 2] : limits.High;
        if (!hasRange && (hasLow || high - low > WidestUsualRange))
            request.Fail($"give both LOW and HIGH for {target}");
        else if (Math.Min(low, high) < limits.Low || Math.Max(low, high) > limits.High)
            request.Fail($"LOW and HIGH must be from {limits.Low} to {limits.High} for {target}");
        if (request.HasFailed)
            return null;
        return new ControllerMapping(target, limits with { Low = low, High = high, Curve = request[first + 3] });
    }

    /// <summary>Finds a target with its whole range, or gives null having failed the request.</summary>
    private static ControllerMapping? FindTarget(Request request, ReadOnlySpan<char> target) =>
        target is ['/', ..] ? FindAddress(request, target) : FindParameter(request, target);

    private static ControllerMapping? FindParameter(Request request, ReadOnlySpan<char> name)
    {
        var index = request.Choose("note parameter", name, NoteParameters.Names);
        if (index < 0)
            return null;
        var parameter = NoteParameters.All[index];
        if (parameter == CommonParameters.Part)
        {
            request.Fail("a controller cannot choose a part; give each part a zone with /part/NAME/keys");
            return null;
        }

        if (parameter.IsText)
        {
            request.Fail($"a controller cannot give text; map it to {LyricAddresses.Go.Address} to move in a line");
            return null;
        }

        if (parameter.Scope == ParameterScope.OneNote)
        {
            request.Fail($"{parameter.Name} belongs to one note, so a controller cannot set it");
            return null;
        }

        return new(parameter.Name, new ControllerRange(parameter.Min, parameter.Max, IsWhole: parameter.IsWhole));
    }

    private static ControllerMapping? FindAddress(Request request, ReadOnlySpan<char> name)
    {
        if (AddressBook.Find(name) is not { } address)
        {
            request.Fail($"unknown address {name:quoted}; the nearest is {AddressBook.Nearest(name)}");
            return null;
        }
        var hasPrefix = new PartAddress(name).HasPrefix;
        var target = hasPrefix ? name.ToString() : address.Address;
        var range = new ControllerRange
        {
            IsInstrumentWide = hasPrefix || !address.IsForPart,
            BelongsToRoom = !hasPrefix && address.BelongsToRoom,
        };
        if (address.IsButton)
            return new(target, range with { IsButton = true });

        var needsOneArgument = address.Arguments is [_] or [_, { IsOptional: true }, ..];
        if (!needsOneArgument || address.Arguments[0] is not { IsNumeric: true, MostValues: 0 } number)
        {
            request.Fail($"one number is not enough for {address.Usage}");
            return null;
        }
        var isWhole = number.Kind == ArgumentKind.Whole;
        return new(target, range with { Low = number.Min, High = number.Max, IsWhole = isWhole });
    }
}
