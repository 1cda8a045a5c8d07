using System.Runtime.InteropServices;
using LiveScales.Audio.Libraries;
using LiveScales.Midi;

namespace LiveScales.Audio.PortAudio;

/// <summary>This is the part of PortAudio's C API that is used, as it is on macOS and Linux.</summary>
internal static unsafe partial class LibPortAudio
{
    public const int NoError = 0;
    public const int Continue = 0;
    public const int CoreAudioApi = 5;
    public const int AlsaApi = 8;
    public const nuint Float32 = 1;

    private const string Library = "optional-portaudio";

    private static readonly Lazy<bool> Loaded = new(Load);

    /// <summary>Loads and links the library. Nothing else here may be called unless this is true.</summary>
    public static bool TryLoad() => Loaded.Value;

    public static string Describe(int error) => Marshal.PtrToStringUTF8(Pa_GetErrorText(error)) ?? $"error {error}";

    private static bool Load()
    {
        LibraryMessages.Silence();
        var library = OptionalLibrary.Bind(typeof(LibPortAudio), Library, "libportaudio.so.2", "libportaudio.2.dylib",
            "/opt/homebrew/lib/libportaudio.2.dylib", "/usr/local/lib/libportaudio.2.dylib",
            "/opt/local/lib/libportaudio.2.dylib");
        return library != 0;
    }

    [LibraryImport(Library)]
    public static partial int Pa_Initialize();

    [LibraryImport(Library)]
    public static partial int Pa_Terminate();

    [LibraryImport(Library)]
    public static partial int Pa_HostApiTypeIdToHostApiIndex(int type);

    [LibraryImport(Library)]
    public static partial int Pa_GetDeviceCount();

    [LibraryImport(Library)]
    public static partial int Pa_GetDefaultOutputDevice();

    [LibraryImport(Library)]
    public static partial DeviceInfo* Pa_GetDeviceInfo(int device);

    [LibraryImport(Library)]
    public static partial int Pa_OpenStream(
        nint* stream, StreamParameters* input, StreamParameters* output, double sampleRate, nuint blockFrames,
        nuint flags, delegate* unmanaged<void*, float*, nuint, void*, nuint, nint, int> callback, nint state);

    [LibraryImport(Library)]
    public static partial int Pa_SetStreamFinishedCallback(nint stream, delegate* unmanaged<nint, void> callback);

    [LibraryImport(Library)]
    public static partial StreamInfo* Pa_GetStreamInfo(nint stream);

    [LibraryImport(Library)]
    public static partial int Pa_StartStream(nint stream);

    [LibraryImport(Library)]
    public static partial int Pa_StopStream(nint stream);

    [LibraryImport(Library)]
    public static partial int Pa_CloseStream(nint stream);

    [LibraryImport(Library)]
    private static partial nint Pa_GetErrorText(int error);

    /// <summary>These are the first fields of <c>PaDeviceInfo</c>, which is only ever read through a pointer.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct DeviceInfo
    {
        public int Version;
        public nint Name;
        public int HostApi;
        public int InputChannels;
        public int OutputChannels;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct StreamParameters
    {
        public int Device;
        public int Channels;
        public nuint Format;
        public double LatencySeconds;
        public nint HostApiSettings;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct StreamInfo
    {
        public int Version;
        public double InputLatencySeconds;
        public double OutputLatencySeconds;
        public double SampleRate;
    }
}
