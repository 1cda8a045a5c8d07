using System.Buffers;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that add and remove parts, and say what plays them.</summary>
internal static class PartAddresses
{
    public const int LongestName = 32;

    /// <summary>The stem of the reverb and the delay has this name, so no part may.</summary>
    public const string EffectsName = "effects";

    private const int MostOrbits = 64;
    private const string EveryPort = "all";

    private static readonly SearchValues<char> NamePunctuation = SearchValues.Create("_-");

    public static readonly ControlAddress Add = new("/parts/add",
        "Adds a part, with the sound that a server starts with. A part that exists is left as it is.", "bass",
        Argument.Text("NAME", $"Up to {LongestName} letters, digits, `_` and `-`."))
    {
        ChangeState = AddPart,
    };

    public static readonly ControlAddress Remove = new("/parts/remove", "Removes a part, and releases its notes.",
        "bass", Argument.Text("NAME", "Any part but `main`."))
    {
        ChangeState = RemovePart,
    };

    public static readonly ControlAddress Follow = new("/part/main/follow",
        "Has a part use the tuning, scale, layout and glide of `main` again.", "")
    {
        ChangePart = (_, part) => part.FollowMain(),
        ConcernsTuning = true,
        IsButton = true,
    };

    public static readonly ControlAddress Keys = new("/part/main/keys",
        "Sets the zone of keys that plays a part. What is left out stays as it was, and at first is everything.",
        "channel 1 low 0 high 59",
        Argument.Named(
            Argument.Whole("channel", 0, 16, "The MIDI channel, from 1; 0 for all."),
            Argument.Key("low", "The lowest key."),
            Argument.Key("high", "The highest key."),
            Argument.Text("port", $"All or part of a keyboard's name, `{PortNames.Jack}` for JACK's port, "
                + $"`{PortNames.Messages}` for `/midi`, or `{EveryPort}`.")).Optional())
    {
        ChangePart = SetZone,
        SavedPartArguments = part => part.Settings.Zone is { } zone ? [ArgumentsOf(zone, part.PortName)] : [],
    };

    public static readonly ControlAddress KeysOff = new("/part/main/keys/off",
        "Takes a part's zone away. Without one, `main` plays the keys that no part claims, and any other part none.",
        "")
    {
        ChangePart = (_, part) => part.SetZone(null, port: ""),
    };

    public static readonly ControlAddress Orbits = new("/part/main/orbit",
        "Has a part play these orbits of Tidal or Strudel, and takes them from any other. `main` plays the rest.", "1",
        Argument.Whole("ORBIT", 0, MostOrbits - 1, "`d1` is orbit 0. None clears them.").Many(MostOrbits).Optional())
    {
        ChangePart = SetOrbits,
        SavedPartArguments = part => part.Orbits == 0 ? [] : [OrbitsOf(part)],
    };

    /// <summary>Finds the part that plays an orbit of Tidal's.</summary>
    public static PartState PartOfOrbit(PartTable parts, double orbit)
    {
        foreach (var part in parts)
        {
            if (orbit is >= 0 and < MostOrbits && (part.Orbits >> (int)orbit & 1) != 0)
                return part;
        }

        return parts.Main;
    }

    /// <summary>
    /// A name is part of an address and of a stem's file name, so it holds nothing special to either.
    /// </summary>
    public static bool CheckName(Request request, ReadOnlySpan<char> name)
    {
        var isPlain = name.Length is > 0 and <= LongestName;
        foreach (var character in name)
            isPlain &= char.IsLetterOrDigit(character) || NamePunctuation.Contains(character);

        if (!isPlain)
            return request.Fail($"a part's name has 1 to {LongestName} letters, digits, _ and -, unlike {name:quoted}");

        if (NumberText.TryParse(name, out _))
            return request.Fail($"a part's name is not a number, unlike {name:quoted}");

        if (name.Equals(EffectsName, StringComparison.OrdinalIgnoreCase))
            return request.Fail($"{name:quoted} is the name of the effects' stem; give the part another");

        return true;
    }

    private static void AddPart(Request request, InstrumentState state)
    {
        var name = request.Text(0);
        if (!CheckName(request, name))
            return;

        if (state.Parts.IsFull && state.Parts.Find(name) is null)
            request.Fail($"there are {PartSlots.Count} parts already; remove one first");
        else
            state.Parts.Add(name);
    }

    private static void RemovePart(Request request, InstrumentState state)
    {
        var part = request.ChoosePart(request.Text(0), state.Parts);
        if (part is { IsMain: true })
            request.Fail($"{PartTable.MainName} cannot be removed; to silence it, mute it");
        else if (part is not null)
            state.Parts.Remove(part, releasesNotes: true);
    }

    private static void SetZone(Request request, PartState part)
    {
        var zone = part.Settings.Zone ?? KeyZone.Whole;
        zone = zone with
        {
            Channel = (int)request.NumberOr(0, zone.Channel),
            Low = (int)request.NumberOr(1, zone.Low),
            High = (int)request.NumberOr(2, zone.High),
        };
        var port = request.Has(3) ? request.Text(3) : part.PortName;
        if (port is "0" || port.Equals(EveryPort, StringComparison.OrdinalIgnoreCase))
            port = "";

        if (zone.Low > zone.High)
            request.Fail($"low must not be above high, but they would be {zone.Low} and {zone.High}");
        else
            part.SetZone(zone, port);
    }

    private static void SetOrbits(Request request, PartState part)
    {
        ulong orbits = 0;
        foreach (var orbit in request.List)
            orbits |= 1UL << (int)orbit;

        foreach (var other in part.Table)
            other.SetOrbits(other == part ? orbits : other.Orbits & ~orbits);
    }

    private static object[] ArgumentsOf(KeyZone zone, string port) =>
        ["channel", zone.Channel, "low", zone.Low, "high", zone.High, "port", port == "" ? EveryPort : port];

    private static object[] OrbitsOf(PartState part) =>
        [.. Enumerable.Range(0, MostOrbits).Where(orbit => (part.Orbits >> orbit & 1) != 0)];
}
