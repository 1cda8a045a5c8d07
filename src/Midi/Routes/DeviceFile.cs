using System.Runtime.InteropServices;
using System.Text;

namespace LiveScales.Midi.Routes;

/// <summary>
/// Reads and writes a Unix device or FIFO without blocking. A FileStream would hang on opening a FIFO that has no other
/// end, and cannot be woken from a read.
/// </summary>
internal sealed unsafe partial class DeviceFile : IDisposable
{
    private const short Readable = 1;
    private const short Writable = 4;
    private const int Interrupted = 4;
    private const int SeekEnd = 2;

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    // O_NONBLOCK, O_NOCTTY, and O_CLOEXEC so that the worker process does not hold the device.
    private static readonly int OpenFlags =
        OperatingSystem.IsLinux() ? 0x800 | 0x100 | 0x80000 : 4 | 0x20000 | 0x1000000;

    private readonly byte[] procLink;
    private int descriptor;

    private DeviceFile(int descriptor)
    {
        this.descriptor = descriptor;
        procLink = Encoding.ASCII.GetBytes($"/proc/self/fd/{descriptor}\0");

        // A serial port would otherwise wait for line ends, and take some bytes for control keys.
        var terminal = stackalloc long[32];
        if (tcgetattr(descriptor, terminal) != 0)
            return;
        cfmakeraw(terminal);
        _ = tcsetattr(descriptor, 0, terminal);
    }

    /// <summary>
    /// Tells, on Linux, whether the file's name has been removed, even if another has taken it since.
    /// </summary>
    public bool IsDeleted
    {
        get
        {
            Span<byte> target = stackalloc byte[4096];
            var length = (int)readlink(procLink, target, target.Length);
            return length > 0 && target[..length].EndsWith(" (deleted)"u8);
        }
    }

    /// <summary>Tells whether a user's choice of port is a path. A port's name may have a slash in it too.</summary>
    public static bool IsPath(string choice) =>
        !OperatingSystem.IsWindows() && (choice is ['/', ..] or ['.', '/', ..] || File.Exists(choice));

    /// <exception cref="IOException">The file cannot be opened, or is an ordinary file.</exception>
    public static DeviceFile Open(string path, FileAccess access)
    {
        var file = TryOpen(path, access) ?? throw new IOException($"{path}: {Marshal.GetLastPInvokeErrorMessage()}");
        // On Linux no port can seek. On macOS a serial port can, but has no length.
        if (lseek(file.descriptor, 0, SeekEnd) < (OperatingSystem.IsLinux() ? 0 : 1))
            return file;
        file.Dispose();
        throw new IOException($"{path} is not a MIDI device or a FIFO");
    }

    public static DeviceFile? TryOpen(string path, FileAccess access)
    {
        var descriptor = open(path, OpenFlags | ((int)access - 1));
        return descriptor < 0 ? null : new DeviceFile(descriptor);
    }

    /// <returns>The bytes read, 0 when no writer is there, or null if nothing came in time.</returns>
    public int? Read(Span<byte> buffer, int timeoutMs)
    {
        WaitUntil(Readable, timeoutMs);
        return CountOrThrow(read(descriptor, buffer, buffer.Length));
    }

    /// <returns>The bytes written, or null if there was no room in time.</returns>
    public int? Write(ReadOnlySpan<byte> bytes, int timeoutMs)
    {
        WaitUntil(Writable, timeoutMs);
        return CountOrThrow(write(descriptor, bytes, bytes.Length));
    }

    public void Dispose()
    {
        var last = Interlocked.Exchange(ref descriptor, -1);
        if (last >= 0)
            _ = close(last);
    }

    private static int? CountOrThrow(nint count)
    {
        if (count >= 0)
            return (int)count;
        var error = Marshal.GetLastPInvokeError();
        return error == WouldBlock || error == Interrupted
            ? null
            : throw new IOException(Marshal.GetPInvokeErrorMessage(error));
    }

    private void WaitUntil(short readiness, int timeoutMs)
    {
        const short unsupported = 0x20;
        var request = new PollRequest { Descriptor = descriptor, Wanted = readiness };
        // macOS cannot poll devices, and says so at once.
        if (poll(&request, 1, timeoutMs) > 0 && request.Found == unsupported)
            Thread.Sleep(1);
    }

    [LibraryImport("libc", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int open(string path, int flags);

    [LibraryImport("libc")]
    private static partial int close(int descriptor);

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint read(int descriptor, Span<byte> buffer, nint size);

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint write(int descriptor, ReadOnlySpan<byte> bytes, nint size);

    [LibraryImport("libc")]
    private static partial int poll(PollRequest* requests, nuint count, int timeoutMs);

    [LibraryImport("libc")]
    private static partial nint lseek(int descriptor, nint offset, int origin);

    [LibraryImport("libc")]
    private static partial nint readlink(ReadOnlySpan<byte> path, Span<byte> target, nint size);

    [LibraryImport("libc")]
    private static partial int tcgetattr(int descriptor, void* terminal);

    [LibraryImport("libc")]
    private static partial int tcsetattr(int descriptor, int when, void* terminal);

    [LibraryImport("libc")]
    private static partial void cfmakeraw(void* terminal);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }
}
