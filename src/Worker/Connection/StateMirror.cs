using System.Runtime.InteropServices;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Worker.Connection;

/// <summary>Holds the latest copy of the host's state, which the host sends before any job that reads it.</summary>
internal sealed class StateMirror
{
    private readonly Song[] receivedSongs = new Song[SongTable.MostSongs];
    private volatile StateCopy current = new();
    private bool hasNewSongs;
    private long awaitedRecalls;

    public StateCopy Current => current;

    /// <summary>Takes the payload of a <see cref="SongUpdate"/>, for the next state.</summary>
    public void UpdateSong(ReadOnlySpan<byte> payload)
    {
        var update = FieldSerializer.Read(payload, new SongUpdate());
        receivedSongs[update.Index] = update.Song;
        hasNewSongs = true;
    }

    /// <summary>Takes the payload of a <see cref="StateUpdate"/>.</summary>
    public void Update(ReadOnlySpan<byte> update)
    {
        var songCount = MemoryMarshal.Read<StateHeader>(update).SongCount;
        var hasSameSongs = !hasNewSongs && songCount == current.Songs.Length;
        current = new StateCopy(update.ToArray(), hasSameSongs ? current.Songs : receivedSongs[..songCount]);
        hasNewSongs = false;
    }

    /// <summary>Takes a copy that another mirror has had, unless it is from before a song that is foreseen.</summary>
    public void Follow(StateCopy copy)
    {
        if (copy.Header.Recalls >= awaitedRecalls)
            current = copy;
    }

    /// <summary>Shows the state as a song will leave it, until the host's counts this many recalls.</summary>
    public void Foresee(Song song, long recalls)
    {
        var state = current.Unpack();
        state.Recall(song.UnpackInto(new InstrumentState()));
        current = StateCopy.Of(state, current.Header, current.Songs);
        awaitedRecalls = recalls;
    }
}
