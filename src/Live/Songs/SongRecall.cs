using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Songs;

namespace LiveScales.Live.Songs;

/// <summary>A recall is a song that has been asked for, until it has taken over.</summary>
/// <param name="Song">The song.</param>
/// <param name="Place">The index of its entry in the set list, or -1 if it has none.</param>
/// <param name="Origin">Who asked, and for when.</param>
internal readonly record struct SongRecall(Song Song, int Place, Origin Origin)
{
    /// <summary>The bar line that it waits for, or null if it waits for none.</summary>
    public double? BarBeat { get; init; }
}
