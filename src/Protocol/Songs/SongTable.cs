using System.Runtime.InteropServices;
using LiveScales.Theory.Text;

namespace LiveScales.Protocol.Songs;

/// <summary>The songs that are kept in memory. A name is matched in any letter case.</summary>
internal sealed class SongTable
{
    public const int MostSongs = 256;
    public const string TooMany = "there is room for 256 songs; /song/remove forgets one";

    private readonly List<Song> songs = [];
    private readonly List<string> names = [];

    public int Count => songs.Count;

    /// <summary>Grows with each change.</summary>
    public long Version { get; private set; }

    public ReadOnlySpan<Song> All => CollectionsMarshal.AsSpan(songs);

    public ReadOnlySpan<string> Names => CollectionsMarshal.AsSpan(names);

    public Song? Find(ReadOnlySpan<char> name)
    {
        var index = NameList.IndexOf(Names, name);
        return index < 0 ? null : songs[index];
    }

    /// <summary>Finds the patch of any song that has the one at this path.</summary>
    public SongPatch? FindPatch(string path)
    {
        foreach (var song in songs)
        {
            if (song.Patch?.Path == path)
                return song.Patch;
        }

        return null;
    }

    /// <summary>Whether <see cref="Keep"/> would find room for all of some songs, whose names differ.</summary>
    public bool HasRoomFor(ReadOnlySpan<Song> others)
    {
        var count = Count;
        foreach (var other in others)
        {
            if (Find(other.Name) is null)
                count++;
        }

        return count <= MostSongs;
    }

    /// <summary>
    /// Adds a song, or replaces the one that has its name. Others with its patch get its text of that.
    /// </summary>
    public void Keep(Song song)
    {
        if (song.Patch is { Code: not "" } patch)
            UpdatePatch(patch);

        var index = NameList.IndexOf(Names, song.Name);
        if (index < 0)
        {
            songs.Add(song);
            names.Add(song.Name);
        }
        else
        {
            songs[index] = song;
            names[index] = song.Name;
        }

        Version++;
    }

    /// <summary>Fills an empty table with the songs of another.</summary>
    public void AddAll(ReadOnlySpan<Song> others)
    {
        songs.AddRange(others);
        foreach (var song in others)
            names.Add(song.Name);

        Version++;
    }

    /// <summary>Gives a newer text of a patch to each song that has it.</summary>
    public void UpdatePatch(SongPatch patch)
    {
        for (var index = 0; index < Count; index++)
        {
            if (songs[index].Patch is not { } old || old.Path != patch.Path || old.Code == patch.Code)
                continue;

            songs[index] = songs[index] with { Patch = patch };
            Version++;
        }
    }

    public void Remove(Song song)
    {
        var index = names.IndexOf(song.Name);
        songs.RemoveAt(index);
        names.RemoveAt(index);
        Version++;
    }
}
