namespace LiveScales.Protocol.Songs;

/// <summary>Says when a song that is recalled takes over.</summary>
internal enum SongTiming
{
    Now,
    Bar,
}
