using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Host.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Control.Addresses;

internal static class KeyboardAddresses
{
    private const int LongestSetList = 128;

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

    public static readonly ControlAddress[] All =
    [
        new("/midi", "Raw MIDI, exactly as from a port.", "144 60 100", RawMidi.Bytes)
        {
            Run = Feed,
            EndsNotes = RawMidi.CanEndNotes,
        },
        new("/keyboard/layout", "Chooses how the tuning lies on the keys.", "white",
            Argument.Choice<KeyLayout>("LAYOUT", "A key a step; a key a degree; the scale on the white keys; "
                + "the pitch nearest 12-EDO; the loaded file's map."))
        {
            Run = SetLayout,
            ConcernsTuning = true,
        },
        new("/keyboard/channels", "Shifts each MIDI channel above the one before, to reach all of a large tuning.", "1",
            Argument.Whole("PERIODS", -8, 8, "0 is off."))
        {
            Run = (request, session) => session.Adjust(
                request, SettingGroups.ChannelShift, session.EngineSettings with { ChannelShift = (int)request[0] }),
            StartsAs = "0",
        },
        new("/keyboard/bend", "Sets the range of the pitch wheel.", "1 degrees",
            Argument.Number("RANGE", 0, 127, "2 at the start."),
            Argument.Choice("UNIT", ["semitones", "degrees"], "Of 100 cents, or of the scale.").Optional(0))
        {
            Run = SetBend,
            StartsAs = "2 semitones",
        },
        new("/keyboard/mono", "Plays one note at a time on each channel, legato.", "1",
            Argument.Switch("ON", "As controllers 126 and 127 do."))
        {
            Run = (request, session) => session.Adjust(
                request, SettingGroups.IsMono, session.EngineSettings with { IsMono = request[0] != 0 }),
            StartsAs = "0",
        },
        new("/keyboard/mpe", "Sets MPE's lower zone, for a controller that does not announce it.", "15",
            Argument.Whole("CHANNELS", 0, 15, "Its member channels; 0 is off."))
        {
            Run = (request, session) => session.Adjust(
                request, SettingGroups.MpeChannels, session.EngineSettings with { MpeChannels = (int)request[0] }),
            StartsAs = "0",
        },
        new("/keyboard/programs", "Gives the set list of tunings that program changes step through.",
            "12 19 werckmeister",
            Argument.Unparsed("TUNING", "A number of equal divisions, a catalogue name or a file. None clears it.")
                .Optional() with { IsFile = entry => TuningAddresses.AddressFor(entry) == "/tuning/load" })
        {
            Run = SetPrograms,
            StartsAs = "",
        },
        new("/midi/map", "Puts a numeric control on a controller, which loses its usual meaning.",
            "21 /tuning/divisions 12 19", [Controller, .. Mapping])
        {
            Run = (request, session) => Assign(request, session, MappingOf(request, 1)),
            Lasting = Lasting.Elsewhere,
        },
        new("/midi/learn", "The same, for the next controller that moves.", "breath", Mapping)
        {
            Run = (request, session) =>
                session.Midi.Controllers.Learning = MappingOf(request, 0) ?? session.Midi.Controllers.Learning,
        },
        new("/midi/unmap", "Gives a controller its usual meaning back.", "21", Controller)
        {
            Run = (request, session) => Assign(request, session, null),
            Lasting = Lasting.Elsewhere,
        },
        .. MidiOutAddresses.All,
    ];

    private static void Feed(Request request, Session session)
    {
        if (!RawMidi.Read(request))
            return;
        session.Midi.Overflowed = false;
        session.Midi.Feed(RawMidi.Narrow(request, stackalloc byte[request.List.Length]), request.Origin);
        if (session.Midi.Overflowed)
            request.Fail("the engine's queue is full; only releases got through");
    }

    private static void SetLayout(Request request, Session session)
    {
        if ((KeyLayout)request[0] == KeyLayout.Map && !session.Tuning.Current.HasFixedKeys)
            request.Fail("the tuning has no map of its own; load a .kbm with /tuning/load");
        else
            session.Tuning.SetLayout((KeyLayout)request[0]);
        session.Retune(request);
    }

    private static void SetBend(Request request, Session session)
    {
        session.Adjust(
                request, SettingGroups.Bend, session.EngineSettings with { Bend = new(request[0], request[1] != 0) });
    }

    private static void SetPrograms(Request request, Session session)
    {
        var entries = new List<string>();
        var values = request.Message.Arguments;
        while (values.Next() is { Exists: true } value && !request.HasFailed)
        {
            var entry = request.Decode(value);
            if (entries.Count == LongestSetList)
                request.Fail($"a set list holds at most {LongestSetList} tunings");
            else if (TuningAddresses.AddressFor(entry) == "/tuning/edo")
                request.ReadNumber(value, "a number of divisions", 1, Tuning.MaxSteps, whole: true, out _);
            else if (TuningAddresses.AddressFor(entry) == "/tuning/name")
                request.Choose("tuning", entry, TuningCatalogue.Names);
            entries.Add(entry.ToString());
        }
        if (!request.HasFailed)
            session.Midi.SetList = [.. entries];
    }

    private static void Assign(Request request, Session session, ControllerMapping? mapping)
    {
        if (request.HasFailed || !session.HasRoomFor(1, request))
            return;
        session.Midi.Controllers[(int)request[0]] = mapping;
        session.Post(session.Midi.MappedControllers(), request);
    }

    private static ControllerMapping? MappingOf(Request request, int first)
    {
        if (TargetOf(request, request.Text(first)) is not { } limits)
            return null;
        var hasRange = request.Has(first + 2);
        var (low, high) = hasRange ? (request[first + 1], request[first + 2]) : (limits.Low, limits.High);
        if (!hasRange && (request.Has(first + 1) || high - low > WidestUsualRange))
            request.Fail($"give both LOW and HIGH for {limits.Target}");
        else if (Math.Min(low, high) < limits.Low || Math.Max(low, high) > limits.High)
            request.Fail($"LOW and HIGH must be from {limits.Low} to {limits.High} for {limits.Target}");
        return request.HasFailed ? null : limits with { Low = low, High = high, Curve = request[first + 3] };
    }

    /// <summary>The target with its whole range.</summary>
    private static ControllerMapping? TargetOf(Request request, ReadOnlySpan<char> target)
    {
        if (target is not ['/', ..])
        {
            var index = request.Choose("note parameter", target, NoteParameters.Names);
            return index >= 0 && NoteParameters.All[index] is var info
                ? new(info.Name, info.Min, info.Max, IsWhole: info.IsWhole)
                : null;
        }
        if (AddressBook.Find(target) is not { IsInternal: false } address)
        {
            var nearest = Spelling.Nearest(target, AddressBook.PublicNames);
            request.Fail($"unknown address {target:quoted}; the nearest is {nearest}");
            return null;
        }
        var needsOne = address.Arguments is [_] or [_, { IsOptional: true }, ..];
        if (needsOne && address.Arguments[0] is { IsNumeric: true, MostValues: 0 } number)
            return new(address.Address, number.Min, number.Max, IsWhole: number.Kind == ArgumentKind.Whole);
        request.Fail($"one number is not enough for {address.Usage}");
        return null;
    }
}
