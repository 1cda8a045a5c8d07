using LiveScales.Engine.Voices;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that put controls on MIDI controllers.</summary>
internal static class ControllerAddresses
{
    /// <summary>A wider range than this is a limit, not a span that anyone wants on one knob.</summary>
    private const double WidestUsualRange = 130;

    private static readonly Argument Controller = Argument.Whole("CONTROLLER", 0, ControllerMap.Highest, "Its number.");

    private static readonly Argument[] Mapping =
    [
        Argument.Text("TARGET", "A note parameter, or an address whose first argument is a number."),
        Argument.Number("LOW", -1e9, 1e9, "The value at 0; by default the target's least.").Optional(),
        Argument.Number("HIGH", -1e9, 1e9, "The value at 127; by default the target's greatest.").Optional(),
        Argument.Number("CURVE", -100, 100, "0 is straight; above 0 the low end is the finest.").Optional(0),
    ];

    public static readonly ControlAddress Map = new("/midi/map",
        "Puts a numeric control on a controller, which loses its usual meaning.",
        "21 /tuning/divisions 12 19", [Controller, .. Mapping])
    {
        ChangeState = MapController,
        SavedArguments = Mappings,
    };

    public static readonly ControlAddress Learn = new("/midi/learn",
        "Puts a numeric control on the next controller that moves.", "breath", Mapping)
    {
        ChangeState = AwaitController,
    };

    public static readonly ControlAddress Unmap = new("/midi/unmap",
        "Gives a controller its usual meaning back.", "21", Controller)
    {
        ChangeState = (request, state) => state.MapController((int)request[0], null),
        // A state file may hold it, but needs none: a controller that the file does not map is free.
        SavedArguments = _ => [],
    };

    private static void MapController(Request request, InstrumentState state)
    {
        if (ReadMapping(request, first: 1) is { } mapping)
            state.MapController((int)request[0], mapping);
    }

    private static void AwaitController(Request request, InstrumentState state)
    {
        if (ReadMapping(request, first: 0) is { } mapping)
            state.Controllers.Learning = mapping;
    }

    private static IEnumerable<object[]> Mappings(InstrumentState state)
    {
        for (var controller = 0; controller <= ControllerMap.Highest; controller++)
        {
            if (state.Controllers[controller] is var (target, range))
                yield return [controller, target, range.Low, range.High, range.Curve];
        }
    }

    /// <summary>Reads TARGET LOW HIGH CURVE from some argument on, or gives null having failed the request.</summary>
    private static ControllerMapping? ReadMapping(Request request, int first)
    {
        if (FindTarget(request, request.Text(first)) is not var (target, limits))
            return null;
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
        return new ControllerMapping(target, new ControllerRange(low, high, request[first + 3], limits.IsWhole));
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
        return new(parameter.Name, new ControllerRange(parameter.Min, parameter.Max, IsWhole: parameter.IsWhole));
    }

    private static ControllerMapping? FindAddress(Request request, ReadOnlySpan<char> name)
    {
        if (AddressBook.Find(name) is not { } address)
        {
            request.Fail($"unknown address {name:quoted}; the nearest is {AddressBook.Nearest(name)}");
            return null;
        }
        var needsOneArgument = address.Arguments is [_] or [_, { IsOptional: true }, ..];
        if (!needsOneArgument || address.Arguments[0] is not { IsNumeric: true, MostValues: 0 } number)
        {
            request.Fail($"one number is not enough for {address.Usage}");
            return null;
        }
        var isWhole = number.Kind == ArgumentKind.Whole;
        return new(address.Address, new ControllerRange(number.Min, number.Max, IsWhole: isWhole));
    }
}
