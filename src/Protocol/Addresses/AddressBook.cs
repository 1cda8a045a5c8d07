using LiveScales.Protocol.Requests;
using LiveScales.Theory;

namespace LiveScales.Protocol.Addresses;

/// <summary>Every control address.</summary>
internal static class AddressBook
{
    /// <summary>How the error for an unknown address begins. The <see cref="Nearest"/> address follows it.</summary>
    public const string Unknown = "unknown address; the nearest is ";

    /// <summary>The addresses by topic, in the order of the manual.</summary>
    public static readonly AddressChapter[] Chapters =
    [
        AddressChapter.Of("Notes", typeof(NoteAddresses)),
        AddressChapter.Of("Sound", typeof(SoundAddresses), typeof(DefinitionAddresses)),
        AddressChapter.Of("Buffers", typeof(BufferAddresses)),
        AddressChapter.Of("Tuning", typeof(TuningAddresses)),
        AddressChapter.Of("Scale", typeof(ScaleAddresses)),
        AddressChapter.Of(
            "Keyboard and MIDI", typeof(KeyboardAddresses), typeof(ControllerAddresses), typeof(MidiOutAddresses)),
        AddressChapter.Of("Subscriptions", typeof(SubscriptionAddresses)),
        AddressChapter.Of("Tidal and Strudel", typeof(DirtAddresses)),
        AddressChapter.Of("Scripts", typeof(ScriptAddresses)),
        AddressChapter.Of("Recording", typeof(RecordingAddresses)),
        AddressChapter.Of("Saved state", typeof(StateAddresses)),
        AddressChapter.Of("Server", typeof(ServerAddresses)),
    ];

    public static readonly ControlAddress[] All = [.. Chapters.SelectMany(chapter => chapter.Addresses)];

    public static readonly string[] Names = Array.ConvertAll(All, address => address.Address);

    private static readonly Dictionary<string, ControlAddress>.AlternateLookup<ReadOnlySpan<char>> ByAddress =
        All.ToDictionary(address => address.Address).GetAlternateLookup<ReadOnlySpan<char>>();

    public static ControlAddress? Find(ReadOnlySpan<char> address) =>
        ByAddress.TryGetValue(address, out var found) ? found : null;

    /// <summary>Finds the address that a misspelt one most likely meant.</summary>
    public static string Nearest(ReadOnlySpan<char> address) => Spelling.Nearest(address, Names);
}
