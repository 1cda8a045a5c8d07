using System.Runtime.InteropServices;
using LiveScales.Protocol.Serialization;
using LiveScales.Theory.Text;

namespace LiveScales.Protocol.Songs;

/// <summary>The order of the songs, and how far the performance has come. It belongs to the room.</summary>
internal sealed class SetList : IPipeSerializable
{
    /// <summary>A list has at most one entry for each program change.</summary>
    public const int MostEntries = 128;

    /// <summary>This is the place before any song of the list has been recalled.</summary>
    public const int BeforeFirst = -1;

    private readonly List<string> entries = [];
    private int place = BeforeFirst;
    private string currentSong = "";
    private string comingSong = "";
    private string patchPath = "";
    private SongTiming? timing;

    /// <summary>The names of the songs, in order. A song may stand in it more than once.</summary>
    public ReadOnlySpan<string> Entries => CollectionsMarshal.AsSpan(entries);

    /// <summary>
    /// The index of the entry that was last recalled. A song from outside the list leaves it as it is.
    /// </summary>
    public int Place => place;

    /// <summary>The name of the song that was last recalled, or an empty string.</summary>
    public string CurrentSong => currentSong;

    /// <summary>The name of the song that waits for the bar, or an empty string.</summary>
    public string ComingSong { get => comingSong; set => Change(ref comingSong, value); }

    /// <summary>The path of the song's patch that plays, or an empty string while the server's own does.</summary>
    public string PatchPath { get => patchPath; set => Change(ref patchPath, value); }

    /// <summary>When a recall that does not say takes over, or null if that has never been set.</summary>
    public SongTiming? Timing { get => timing; set => Change(ref timing, value); }

    /// <summary>Counts the recalls that have taken over in this server.</summary>
    public long Recalls { get; private set; }

    /// <summary>Grows with each change.</summary>
    public long Version { get; private set; }

    /// <summary>Finds a song's first entry from an index on, or else its first of all, or gives -1.</summary>
    public int IndexOf(ReadOnlySpan<char> name, int from = 0)
    {
        var start = Math.Clamp(from, 0, entries.Count);
        var later = NameList.IndexOf(Entries[start..], name);
        return later >= 0 ? start + later : NameList.IndexOf(Entries, name);
    }

    /// <summary>Sets the list. The place is that of the current song, or before the first if it is not there.</summary>
    public void Replace(ReadOnlySpan<string> names)
    {
        entries.Clear();
        entries.AddRange(names);
        place = IndexOf(currentSong, from: place);
        Version++;
    }

    /// <summary>Records which song plays, and the entry from which <c>/song/next</c> goes on.</summary>
    public void MoveTo(string song, int newPlace)
    {
        currentSong = song;
        place = newPlace;
        Recalls++;
        Version++;
    }

    /// <summary>Records that a song plays, at its first entry from an index on. Without one, the place stays.</summary>
    public void MoveToEntryOf(string song, int from)
    {
        var index = IndexOf(song, from);
        MoveTo(song, index >= 0 ? index : place);
    }

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Texts(entries);
        fields.Value(ref place);
        fields.Text(ref currentSong);
        fields.Text(ref comingSong);
        fields.Text(ref patchPath);
        fields.Optional(ref timing);
    }

    private void Change<T>(ref T field, T value)
    {
        if (EqualityComparer<T>.Default.Equals(field, value))
            return;

        field = value;
        Version++;
    }
}
