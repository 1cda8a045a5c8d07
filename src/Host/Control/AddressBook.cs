using LiveScales.Host.Clients;
using LiveScales.Host.Control.Addresses;
using LiveScales.Host.Stage;
using LiveScales.Host.State;

namespace LiveScales.Host.Control;

/// <summary>Every control address.</summary>
internal static class AddressBook
{
    /// <summary>By topic, in the order of the manual.</summary>
    public static readonly (string Title, ControlAddress[] Addresses)[] Chapters =
    [
        ("Notes", NoteAddresses.All),
        ("Sound", SoundAddresses.All),
        ("Buffers", BufferAddresses.All),
        ("Tuning", TuningAddresses.All),
        ("Scale", ScaleAddresses.All),
        ("Keyboard and MIDI", KeyboardAddresses.All),
        ("Subscriptions", SubscriptionAddresses.All),
        ("Tidal and Strudel", DirtAddresses.All),
        ("Scripts", Scripting.ScriptAddresses.All),
        ("Recording", StageAddresses.All),
        ("Saved state", StateAddresses.All),
        ("Server", ServerAddresses.All),
    ];

    public static readonly ControlAddress[] Public =
        [.. Chapters.SelectMany(chapter => chapter.Addresses).Where(address => !address.IsInternal)];

    public static readonly string[] PublicNames = Array.ConvertAll(Public, address => address.Address);

    private static readonly Dictionary<string, ControlAddress>.AlternateLookup<ReadOnlySpan<char>> ByAddress = Chapters
        .SelectMany(chapter => chapter.Addresses)
        .ToDictionary(address => address.Address)
        .GetAlternateLookup<ReadOnlySpan<char>>();

    public static ControlAddress? Find(ReadOnlySpan<char> address) =>
        ByAddress.TryGetValue(address, out var found) ? found : null;
}
