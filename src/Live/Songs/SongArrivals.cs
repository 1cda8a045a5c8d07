using System.Runtime.InteropServices;
using LiveScales.Live.Playback;
using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Songs;

/// <summary>
/// Collects the songs and sounds that one job of the worker reads. They are kept together when the job asks for that,
/// so a fault in the last file changes nothing.
/// </summary>
internal sealed class SongArrivals(InstrumentState state, BufferStore buffers, SongSounds sounds, ReplySender replies)
{
    private readonly List<Song> arrivedSongs = [];
    private readonly List<SharedSound> arrivedSounds = [];
    private readonly InstrumentState unpacked = new();
    private int job;

    /// <summary>Whoever asked for the songs that are arriving.</summary>
    private OscPeer sender;

    public ReadOnlySpan<Song> Songs => CollectionsMarshal.AsSpan(arrivedSongs);

    /// <summary>Whether there was no memory for one of the sounds.</summary>
    public bool LacksSound { get; private set; }

    public void AddSong(ReadOnlySpan<byte> payload, in Origin origin)
    {
        job = origin.Job;
        sender = origin.Sender;
        arrivedSongs.Add(FieldSerializer.Read(payload, new Song()));
    }

    /// <summary>
    /// Takes the sound that the buffers have just received. One that no job has sent is kept at once.
    /// </summary>
    public void AddSound(ReadOnlySpan<byte> pathCharacters, in Origin origin)
    {
        var sound = buffers.TakeArrived(MemoryMarshal.Cast<byte, char>(pathCharacters).ToString());
        if (origin.Job == Origin.Server.Job)
        {
            if (sound is not null)
                sounds.KeepLate(sound);

            return;
        }

        job = origin.Job;
        if (sound is null)
            LacksSound = true;
        else
            arrivedSounds.Add(sound);
    }

    /// <summary>Keeps all that has arrived. The state must have room for the songs.</summary>
    public void KeepAll()
    {
        foreach (var sound in arrivedSounds)
            sounds.Keep(sound);

        arrivedSounds.Clear();
        foreach (var song in arrivedSongs)
            Keep(song);

        Drop();
        sounds.FollowSongs();
    }

    /// <summary>Takes a song of the state that a server resumes from, which has crossed no pipe.</summary>
    public void AddSong(Song song) => arrivedSongs.Add(song);

    /// <summary>Drops what a job has sent and has not had kept.</summary>
    public void FinishJob(int finished)
    {
        if (finished == job)
            Drop();
    }

    public void Drop()
    {
        foreach (var sound in arrivedSounds)
            buffers.Release(sound);

        arrivedSounds.Clear();
        arrivedSongs.Clear();
        LacksSound = false;
    }

    private void Keep(Song song)
    {
        state.Songs.Keep(song);
        var address = SongAddresses.Load.Address;
        if (song.Patch is { Code: "" } patch)
            replies.Warn(sender, address, $"the patch of {song.Name} is empty or could not be read: {patch.Path}");

        OutputWarning.Give(song.UnpackInto(unpacked), state.Parts.OutputChannels, replies, sender, address, song.Name);
    }
}
