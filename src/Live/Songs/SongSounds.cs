using System.Runtime.InteropServices;
using LiveScales.Live.Playback;
using LiveScales.Live.Workers;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Songs;

/// <summary>Holds in memory every sound that a song names, so that a change of song reads nothing from disk.</summary>
internal sealed class SongSounds(InstrumentState state, BufferStore buffers, WorkerLink worker)
{
    /// <summary>A path has null here while its sound is being read, and if that has failed.</summary>
    private readonly Dictionary<string, SharedSound?> soundsByPath = [];

    private readonly Queue<string> pathsToRead = new();
    private readonly HashSet<string> namedPaths = [];

    /// <summary>Takes over the caller's hold on a sound, in place of any earlier reading of its file.</summary>
    public void Keep(SharedSound sound)
    {
        buffers.Release(soundsByPath.GetValueOrDefault(sound.Path));
        soundsByPath[sound.Path] = sound;
    }

    /// <summary>Keeps the sounds that are in the buffers, for a song that is being saved.</summary>
    public void KeepThoseInBuffers()
    {
        for (var slot = 0; slot < state.BufferFiles.Length; slot++)
        {
            if (buffers.SoundIn(slot) is not { } sound)
                continue;

            sound.Holders++;
            Keep(sound);
        }
    }

    /// <summary>
    /// Takes a sound that <see cref="FollowSongs"/> asked for. Its song may have been recalled already.
    /// </summary>
    public void KeepLate(SharedSound sound)
    {
        Keep(sound);
        for (var slot = 0; slot < state.BufferFiles.Length; slot++)
        {
            if (state.BufferFiles[slot] == sound.Path && buffers.SoundIn(slot) is null)
                buffers.TryReplace(slot, sound, frame: 0, ringsOut: true);
        }

        FollowSongs();
    }

    /// <summary>
    /// Lets go of the sounds that no song names any more, and has the worker read those that are lacking.
    /// </summary>
    public void FollowSongs()
    {
        namedPaths.Clear();
        foreach (var song in state.Songs.All)
        {
            foreach (var path in song.SoundFiles)
            {
                namedPaths.Add(path);
                if (soundsByPath.TryAdd(path, null))
                    pathsToRead.Enqueue(path);
            }
        }

        foreach (var (path, sound) in soundsByPath)
        {
            if (namedPaths.Contains(path))
                continue;

            buffers.Release(sound);
            soundsByPath.Remove(path);
        }
    }

    /// <summary>Fills the buffers that a song has, and leaves the others alone.</summary>
    /// <returns>False if the engine's queue had no room for some of them.</returns>
    public bool TryFillBuffers(InstrumentState song, long frame)
    {
        var isWhole = true;
        for (var slot = 0; slot < song.BufferFiles.Length; slot++)
        {
            var path = song.BufferFiles[slot];
            if (path == "")
                continue;

            var sound = soundsByPath.GetValueOrDefault(path);
            if (sound == buffers.SoundIn(slot) || buffers.TryReplace(slot, sound, frame, ringsOut: true))
                state.SetBufferFile(slot, path);
            else
                isWhole = false;
        }

        return isWhole;
    }

    public void Tick()
    {
        while (pathsToRead.TryPeek(out var path)
            && worker.Send(PipeMessageKind.ReadSongSound, Origin.Server, MemoryMarshal.AsBytes(path.AsSpan())))
            pathsToRead.Dequeue();
    }

    /// <summary>Notes that the worker has gone, so that its successor is asked for what it did not send.</summary>
    public void ForgetWorker()
    {
        pathsToRead.Clear();
        foreach (var (path, sound) in soundsByPath)
        {
            if (sound is null)
                pathsToRead.Enqueue(path);
        }
    }
}
