namespace LiveScales.Live.ForeignClients;

/// <summary>Numbers the notes of sclang and Tidal: above every id that a user can give, and never twice.</summary>
internal sealed class NoteIdSource
{
    private long last = int.MaxValue;

    public long Next()
    {
        last++;
        return last;
    }
}
