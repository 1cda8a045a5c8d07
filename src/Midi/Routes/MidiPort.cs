namespace LiveScales.Midi.Routes;

/// <summary>Describes a port as its route lists it.</summary>
/// <param name="Name">What the user sees and types.</param>
/// <param name="Id">Tells it from the route's other ports for as long as it is plugged in.</param>
/// <param name="Index">Its place in the driver's list, which holds only until the next device comes or goes.</param>
/// <param name="IsHardware">False where the route knows that it belongs to a program.</param>
internal sealed record MidiPort(string Name, string Id, int Index = 0, bool IsHardware = true)
{
    /// <summary>This program's own ports are listed under this name.</summary>
    public const string OwnClient = "livescales";

    // These repeat what is sent to them, which may be our own output.
    private static readonly string[] ThroughPorts = ["through", "thru", "IAC ", "loopMIDI", "LoopBe", "VirMIDI"];

    /// <summary>Tells whether <c>--midi auto</c> opens the port.</summary>
    public bool IsKeyboard =>
        IsHardware && !Array.Exists(ThroughPorts, word => Name.Contains(word, StringComparison.OrdinalIgnoreCase));

    public static List<MidiPort> Named(List<MidiPort> ports, string wanted) =>
        ports.Find(port => port.Id == wanted) is { } exact ? [exact] : DeviceNames.Matching(ports, p => p.Name, wanted);

    /// <summary>
    /// Lists the ports of a driver that knows only names. There is no telling which of two like keyboards was
    /// unplugged, so the identity of each includes how many there are, and the one that stays is opened afresh.
    /// </summary>
    public static List<MidiPort> FromNames(IReadOnlyList<string> names) =>
    [
        .. names.Index().GroupBy(port => port.Item).SelectMany(alike => alike.Select((port, place) =>
            new MidiPort(port.Item, $"{port.Item} ({place + 1} of {alike.Count()})", port.Index))),
    ];
}
