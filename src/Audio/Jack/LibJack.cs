using System.Runtime.InteropServices;
using LiveScales.Midi;

namespace LiveScales.Audio.Jack;

/// <summary>This is the part of libjack's C API that is used. JACK 1, JACK 2 and PipeWire all provide it.</summary>
internal static unsafe partial class LibJack
{
    public const string AudioType = "32 bit float mono audio";
    public const string MidiType = "8 bit raw midi";
    public const int NoStartServer = 1;
    public const int ServerFailed = 0x10;
    public const nuint IsInput = 1;
    public const nuint IsOutput = 2;
    public const nuint IsPhysical = 4;

    private const string Library = "optional-jack";

    private static readonly Lazy<bool> Loaded = new(Load);

    /// <summary>Loads the library. Nothing else here may be called unless this is true.</summary>
    public static bool TryLoad() => Loaded.Value;

    private static bool Load()
    {
        var library = OptionalLibrary.Bind(typeof(LibJack), Library, "libjack.so.0", "libjack64.dll",
            "libjack.0.dylib", "/usr/local/lib/libjack.0.dylib", "/opt/homebrew/lib/libjack.0.dylib");
        if (library == 0)
            return false;

        // libjack prints five lines on finding no server, and prints from the audio thread too. Its messages go to a
        // native function that ignores them: a managed one could be running when libjack cancels the thread.
        var ignore = NativeLibrary.GetExport(library, "jack_client_name_size");
        jack_set_error_function(ignore);
        jack_set_info_function(ignore);
        return true;
    }

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint jack_client_open(string name, int options, int* status);

    [LibraryImport(Library)]
    public static partial int jack_client_close(nint client);

    [LibraryImport(Library)]
    public static partial int jack_activate(nint client);

    [LibraryImport(Library)]
    public static partial int jack_get_sample_rate(nint client);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte* jack_get_uuid_for_client_name(nint client, string name);

    [LibraryImport(Library)]
    public static partial int jack_get_buffer_size(nint client);

    [LibraryImport(Library)]
    public static partial int jack_set_process_callback(
        nint client, delegate* unmanaged<int, nint, int> callback, nint state);

    [LibraryImport(Library)]
    public static partial int jack_set_sample_rate_callback(
        nint client, delegate* unmanaged<int, nint, int> callback, nint state);

    [LibraryImport(Library)]
    public static partial int jack_set_xrun_callback(
        nint client, delegate* unmanaged<nint, int> callback, nint state);

    [LibraryImport(Library)]
    public static partial int jack_set_port_connect_callback(
        nint client, delegate* unmanaged<uint, uint, int, nint, void> callback, nint state);

    [LibraryImport(Library)]
    public static partial int jack_set_port_registration_callback(
        nint client, delegate* unmanaged<uint, int, nint, void> callback, nint state);

    [LibraryImport(Library)]
    public static partial void jack_on_shutdown(nint client, delegate* unmanaged<nint, void> callback, nint state);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint jack_port_register(nint client, string name, string type, nuint flags, nuint size);

    [LibraryImport(Library)]
    public static partial nint jack_port_by_id(nint client, uint id);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint jack_port_by_name(nint client, string name);

    [LibraryImport(Library)]
    public static partial nint jack_port_name(nint port);

    [LibraryImport(Library)]
    public static partial int jack_port_name_size();

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int jack_port_connected_to(nint port, string other);

    [LibraryImport(Library)]
    public static partial int jack_port_get_aliases(nint port, byte** aliases);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial byte** jack_get_ports(nint client, string? namePattern, string type, nuint flags);

    [LibraryImport(Library)]
    public static partial void jack_free(void* memory);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int jack_connect(nint client, string source, string destination);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int jack_disconnect(nint client, string source, string destination);

    [LibraryImport(Library)]
    public static partial void* jack_port_get_buffer(nint port, int frames);

    [LibraryImport(Library)]
    public static partial int jack_midi_get_event_count(void* buffer);

    [LibraryImport(Library)]
    public static partial int jack_midi_event_get(MidiEvent* midiEvent, void* buffer, int index);

    [LibraryImport(Library)]
    public static partial void jack_midi_clear_buffer(void* buffer);

    [LibraryImport(Library)]
    public static partial int jack_midi_event_write(void* buffer, int frame, byte* bytes, nuint size);

    [LibraryImport(Library)]
    private static partial void jack_set_error_function(nint print);

    [LibraryImport(Library)]
    private static partial void jack_set_info_function(nint print);

    [StructLayout(LayoutKind.Sequential)]
    public struct MidiEvent
    {
        public int Frame;
        public nuint Size;
        public byte* Bytes;
    }
}
