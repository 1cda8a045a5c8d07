using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;
using static System.FormattableString;

namespace LiveScales.Theory.Text;

/// <summary>Reads and writes whole files at paths that users typed. Every failure is an input error.</summary>
internal static class UserFile
{
    public static byte[] Read(string path, int maxBytes)
    {
        RequireFileName(path);
        if (!File.Exists(path))
            throw Error(path, "no such file");
        try
        {
            using var file = OpenPlainFile(path);
            if (file.Length > maxBytes)
                throw Error(path, Invariant($"too large: {file.Length:N0} bytes, and the limit is {maxBytes:N0}"));
            var bytes = new byte[file.Length];
            return bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Error(path, $"cannot be read: {error.Message}");
        }
    }

    /// <summary>Replaces the file in one step, so that a failure or a watching program never sees half of it.</summary>
    public static void Write(string path, ReadOnlySpan<byte> bytes, bool overwrite)
    {
        RequireFileName(path);
        if (!overwrite && File.Exists(path))
            throw Error(path, "exists already; add 'overwrite true' to replace it");
        string? draft = null;
        try
        {
            // A link stays a link, and what it leads to is replaced.
            var target = new FileInfo(path) is { LinkTarget: not null } link
                ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
                : Path.GetFullPath(path);
            if (new FileInfo(target) is { Exists: true, Length: 0 })
                OpenPlainFile(path).Dispose();
            var folder = Path.GetDirectoryName(target)!;
            if (!Directory.Exists(folder))
                throw Error(path, "its folder does not exist");
            draft = Path.Combine(folder, "." + Path.GetRandomFileName());
            using (var file = new FileStream(draft, FileMode.CreateNew))
            {
                file.Write(bytes);
                file.Flush(flushToDisk: true);
            }
            File.Move(draft, target, overwrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw Error(path, $"cannot be written: {error.Message}");
        }
    }

    /// <summary>Gives a full path, and refuses what can be no file: an empty name, or a folder's.</summary>
    public static string FullPathOf(string path)
    {
        RequireFileName(path);
        return Path.GetFullPath(path);
    }

    private static void RequireFileName(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            throw new InputException($"'{Spelling.Shorten(path)}' is not a file name");
        if (Directory.Exists(path))
            throw Error(path, "is a folder, not a file");
    }

    private static FileStream OpenPlainFile(string path)
    {
        var file = new FileStream(OpenWithoutWaiting(path), FileAccess.Read, bufferSize: 0);
        // A pipe cannot seek, and a device has bytes but no length.
        if (file.CanSeek && (file.Length > 0 || file.ReadByte() < 0))
            return file;
        file.Dispose();
        throw Error(path, "is a pipe or a device, not a file");
    }

    /// <summary>
    /// Opens a file without waiting. Opening a named pipe waits for a writer, perhaps for ever, and .NET has no option
    /// against it.
    /// </summary>
    private static SafeFileHandle OpenWithoutWaiting(string path)
    {
        if (OperatingSystem.IsWindows())
            return File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        var (nonBlocking, closeOnExec) = OperatingSystem.IsLinux() ? (0x800, 0x80000) : (0x4, 0x1000000);
        var descriptor = Open(Encoding.UTF8.GetBytes(path + '\0'), nonBlocking | closeOnExec);
        return descriptor >= 0
            ? new SafeFileHandle(descriptor, ownsHandle: true)
            : throw new IOException(Marshal.GetLastPInvokeErrorMessage());
    }

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);

    private static InputException Error(string path, string cause) =>
        new($"{(path.Length <= 260 ? path : "..." + path[^257..])}: {cause}");
}
