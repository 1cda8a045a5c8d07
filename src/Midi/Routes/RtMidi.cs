using System.Runtime.InteropServices;

namespace LiveScales.Midi.Routes;

/// <summary>Names the drivers behind RtMidi, by its own numbers.</summary>
internal enum RtMidiApi
{
    CoreMidi = 1,
    Alsa = 2,
    Jack = 3,
}

/// <summary>Imports the part of the C API of RtMidi 5 and 6 that is used.</summary>
internal static unsafe partial class RtMidi
{
    private const string Library = "optional-rtmidi";

    // The number in a file's name is one more than the version. RtMidi 4 gives port names in another way.
    private static readonly Lazy<bool> Loaded = new(() => 0 != OptionalLibrary.Bind(typeof(RtMidi), Library,
        "librtmidi.so.7", "librtmidi.so.6", "/opt/homebrew/lib/librtmidi.dylib", "/usr/local/lib/librtmidi.dylib",
        "/opt/local/lib/librtmidi.dylib"));

    /// <summary>Loads the library. Nothing else here may be called unless this is true.</summary>
    public static bool TryLoad() => Loaded.Value;

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial RtMidiWrapper* rtmidi_in_create(RtMidiApi api, string client, int queueSize);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial RtMidiWrapper* rtmidi_out_create(RtMidiApi api, string client);

    [LibraryImport(Library)]
    public static partial void rtmidi_in_free(RtMidiWrapper* device);

    [LibraryImport(Library)]
    public static partial void rtmidi_out_free(RtMidiWrapper* device);

    [LibraryImport(Library)]
    public static partial int rtmidi_get_port_count(RtMidiWrapper* device);

    [LibraryImport(Library)]
    public static partial int rtmidi_get_port_name(RtMidiWrapper* device, int index, Span<byte> name, ref int size);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial void rtmidi_open_port(RtMidiWrapper* device, int index, string ownName);

    [LibraryImport(Library)]
    public static partial void rtmidi_in_set_callback(
        RtMidiWrapper* device, delegate* unmanaged<double, byte*, nuint, nint, void> callback, nint state);

    [LibraryImport(Library)]
    public static partial void rtmidi_in_ignore_types(
        RtMidiWrapper* device, byte sysEx, byte clock, byte activeSensing);

    [LibraryImport(Library)]
    public static partial int rtmidi_out_send_message(RtMidiWrapper* device, ReadOnlySpan<byte> message, int size);

    /// <summary>
    /// Mirrors the start of the C struct of this name. The error text that follows points to freed memory.
    /// </summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct RtMidiWrapper
    {
        public nint Instance;
        public nint CallbackData;
        public byte Ok;
    }
}
