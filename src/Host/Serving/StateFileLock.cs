using LiveScales.Protocol.Text;

namespace LiveScales.Host.Serving;

/// <summary>
/// The lock says that a server is keeping a state file up to date, so that a second one does not write over it. It is a
/// hidden file beside the state, which the system lets go of however the server ends.
/// </summary>
internal sealed class StateFileLock : IDisposable
{
    private readonly FileStream? file;

    /// <summary>Takes the lock if it can, and otherwise warns of the cause.</summary>
    public StateFileLock(string statePath, ILog log)
    {
        try
        {
            var target = new FileInfo(statePath) is { LinkTarget: not null } link
                ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
                : statePath;
            var folder = Directory.CreateDirectory(Path.GetDirectoryName(target)!).FullName;
            var path = Path.Combine(folder, $".{Path.GetFileName(target)}.lock");
            file = new FileStream(
                path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0,
                FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (IsSharingViolation(error))
        {
            IsHeldElsewhere = true;
            log.Warn($"Another server is keeping {statePath} up to date, so this one will not write to it. "
                + "To keep this one's changes, send /state/save, or give it a --state file of its own.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            log.Warn($"Changes cannot be kept in {statePath}: {error.Message}");
        }
    }

    public bool IsHeldElsewhere { get; }

    public void Dispose() => file?.Dispose();

    /// <summary>.NET gives Windows's ERROR_SHARING_VIOLATION, or elsewhere the system's own EWOULDBLOCK.</summary>
    private static bool IsSharingViolation(IOException error)
    {
        if (OperatingSystem.IsWindows())
            return error.HResult == unchecked((int)0x80070020);

        return error.HResult == (OperatingSystem.IsLinux() ? 11 : 35);
    }
}
