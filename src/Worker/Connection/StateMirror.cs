namespace LiveScales.Worker.Connection;

/// <summary>Holds the latest copy of the host's state, which the host sends before any job that reads it.</summary>
internal sealed class StateMirror
{
    private volatile StateCopy current = new();

    public StateCopy Current => current;

    public void Update(ReadOnlySpan<byte> update) => current = new StateCopy(update.ToArray());
}
