namespace LiveScales.Audio.Jack;

/// <summary>
/// This lock has the user's processes do something one at a time. Where that cannot be arranged, or one takes too long,
/// the others go ahead regardless. It must be disposed by the thread that took it.
/// </summary>
internal sealed class CrossProcessLock : IDisposable
{
    private readonly Mutex? mutex;

    public CrossProcessLock(string name, TimeSpan timeout)
    {
        try
        {
            mutex = new(name, new NamedWaitHandleOptions { CurrentUserOnly = true, CurrentSessionOnly = false });
            IsHeld = mutex.WaitOne(timeout);
        }
        catch (AbandonedMutexException)
        {
            // A process was killed while it held the lock, which has passed to this one.
            IsHeld = true;
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException or WaitHandleCannotBeOpenedException)
        {
            // The temporary folder cannot be written to.
        }
    }

    public bool IsHeld { get; }

    public void Dispose()
    {
        if (IsHeld)
            mutex!.ReleaseMutex();
        mutex?.Dispose();
    }
}
