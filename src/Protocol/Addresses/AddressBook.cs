using LiveScales.Protocol.Messages;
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
        AddressChapter.Of("Lyrics", typeof(LyricAddresses)),
        AddressChapter.Of("Parts", typeof(PartAddresses)),
        AddressChapter.Of("Mixer", typeof(MixerAddresses)),
        AddressChapter.Of("Songs and tempo", typeof(SongAddresses), typeof(ClockAddresses)),
        AddressChapter.Of("Buffers", typeof(BufferAddresses)),
        AddressChapter.Of("Tuning", typeof(TuningAddresses)),
        AddressChapter.Of("Scale", typeof(ScaleAddresses)),
        AddressChapter.Of("Undo", typeof(UndoAddresses)),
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

    private static readonly Dictionary<string, ControlAddress>.AlternateLookup<ReadOnlySpan<char>> ByAddressInPart =
        All.Where(address => address.IsForPart)
            .ToDictionary(address => new PartAddress(address.Address).Rest.ToString())
            .GetAlternateLookup<ReadOnlySpan<char>>();

    private static readonly string[] NamesInPart = [.. ByAddressInPart.Dictionary.Keys];

    /// <summary>Finds an address, which may have the prefix of any part, whether or not that part exists.</summary>
    public static ControlAddress? Find(ReadOnlySpan<char> address)
    {
        var parsed = new PartAddress(address);
        var lookup = parsed.HasPrefix ? ByAddressInPart : ByAddress;
        return lookup.TryGetValue(parsed.Rest, out var found) ? found : null;
    }

    /// <summary>Finds the address that a misspelt one most likely meant.</summary>
    public static string Nearest(ReadOnlySpan<char> address)
    {
        var parsed = new PartAddress(address);
        if (!parsed.HasPrefix)
            return ByAddressInPart.TryGetValue(address, out var own) ? own.Address : Spelling.Nearest(address, Names);

        return ByAddressInPart.Dictionary[Spelling.Nearest(parsed.Rest, NamesInPart)].Address;
    }
}
