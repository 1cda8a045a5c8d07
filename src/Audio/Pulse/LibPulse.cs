using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LiveScales.Audio.Pulse;

/// <summary>This is the part of libpulse's C API that is used. PulseAudio and PipeWire both answer it.</summary>
internal static unsafe partial class LibPulse
{
    public const int NoAutospawn = 1;
    public const int ContextReady = 4;
    public const int StreamReady = 2;
    public const int OperationRunning = 0;
    public const int Float32LittleEndian = 5;
    public const int NoRemapChannels = 0x10;
    public const int NoRemixChannels = 0x20;
    public const int DontMove = 0x200;
    public const int AdjustLatency = 0x2000;

    /// <summary>This value of a buffer attribute leaves the choice to the server.</summary>
    public const int ServerDefault = -1;

    private const string Library = "libpulse.so.0";

    /// <summary>Loads and links the library. Nothing else here may be called unless this is true.</summary>
    public static bool TryLoad()
    {
        if (!NativeLibrary.TryLoad(Library, out _))
            return false;
        Marshal.PrelinkAll(typeof(LibPulse));
        return true;
    }

    [LibraryImport(Library)]
    public static partial nint pa_mainloop_new();

    [LibraryImport(Library)]
    public static partial nint pa_mainloop_get_api(nint loop);

    [LibraryImport(Library)]
    public static partial int pa_mainloop_iterate(nint loop, int block, int* exitCode);

    [LibraryImport(Library)]
    public static partial void pa_mainloop_wakeup(nint loop);

    [LibraryImport(Library)]
    public static partial void pa_mainloop_free(nint loop);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint pa_context_new(nint api, string name);

    [LibraryImport(Library)]
    public static partial int pa_context_connect(nint context, byte* server, int flags, void* spawnApi);

    [LibraryImport(Library)]
    public static partial int pa_context_get_state(nint context);

    [LibraryImport(Library)]
    public static partial int pa_context_errno(nint context);

    [LibraryImport(Library)]
    public static partial void pa_context_disconnect(nint context);

    [LibraryImport(Library)]
    public static partial void pa_context_unref(nint context);

    [LibraryImport(Library)]
    public static partial nint pa_context_get_sink_info_list(
        nint context, delegate* unmanaged<nint, SinkInfo*, int, nint, void> callback, nint state);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint pa_context_get_sink_info_by_name(
        nint context, string name, delegate* unmanaged<nint, SinkInfo*, int, nint, void> callback, nint state);

    [LibraryImport(Library)]
    public static partial int pa_operation_get_state(nint operation);

    [LibraryImport(Library)]
    public static partial void pa_operation_unref(nint operation);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint pa_stream_new(nint context, string name, SampleSpec* format, ChannelMap* map);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int pa_stream_connect_playback(
        nint stream, string sink, BufferAttributes* buffer, int flags, void* volume, nint syncStream);

    [LibraryImport(Library)]
    public static partial int pa_stream_get_state(nint stream);

    [LibraryImport(Library)]
    public static partial BufferAttributes* pa_stream_get_buffer_attr(nint stream);

    [LibraryImport(Library)]
    public static partial nint pa_stream_writable_size(nint stream);

    [LibraryImport(Library)]
    public static partial int pa_stream_write(nint stream, void* data, nint bytes, nint free, long offset, int seek);

    [LibraryImport(Library)]
    public static partial void pa_stream_unref(nint stream);

    [LibraryImport(Library)]
    public static partial nint pa_strerror(int error);

    [StructLayout(LayoutKind.Sequential)]
    public struct SampleSpec
    {
        public int Format;
        public int Rate;
        public byte Channels;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct ChannelMap
    {
        public byte Channels;
        public SpeakerPositions Positions;
    }

    [InlineArray(32)]
    public struct SpeakerPositions
    {
        private int first;
    }

    [StructLayout(LayoutKind.Sequential)]
    public struct BufferAttributes
    {
        public int MostBytes;
        public int TargetBytes;
        public int BytesBeforeStart;
        public int LeastRequestBytes;
        public int FragmentBytes;
    }

    /// <summary>These are the first fields of <c>pa_sink_info</c>, which is only ever read through a pointer.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct SinkInfo
    {
        public nint Name;
        public uint Index;
        public nint Description;
        public SampleSpec Format;
        public ChannelMap Map;
    }
}
