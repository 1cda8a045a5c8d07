using System.Runtime.InteropServices;
using LiveScales.Audio.Jack;

namespace LiveScales.Audio.Libraries;

/// <summary>
/// SDL and PortAudio try JACK and ALSA in turn, and each of those complains at length when it finds nothing.
/// </summary>
internal static unsafe class LibraryMessages
{
    /// <summary>Keeps those complaints out of the terminal.</summary>
    public static void Silence()
    {
        LibJack.TryLoad();
        if (!NativeLibrary.TryLoad("libasound.so.2", out var alsa))
            return;

        // The real handler takes variable arguments, so a native function that ignores them all stands in.
        var setHandler = (delegate* unmanaged<nint, int>)NativeLibrary.GetExport(alsa, "snd_lib_error_set_handler");
        setHandler(NativeLibrary.GetExport(alsa, "snd_asoundlib_version"));
    }
}
