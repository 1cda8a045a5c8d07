using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that keep songs, put them in order and recall them.</summary>
internal static class SongAddresses
{
    public const int LongestName = 64;

    /// <summary>The error for a name that <see cref="IsValidName"/> refuses begins with this.</summary>
    public const string NameRule = "a song's name has 1 to 64 characters, and no . or /";

    /// <summary>This word stands in the place of a patch for a song that is to have none.</summary>
    public const string NoPatch = "none";

    private static readonly Argument Name =
        Argument.Text("NAME", "A song's name, or a file if it has a `.` or a `/`.").NamingFileIf(IsFile);

    private static readonly Argument When =
        Argument.Choice<SongTiming>("WHEN", "At once, or at the next bar; by default as `/song/timing` says.");

    public static readonly ControlAddress Save = OfWholeState(new("/song/save",
        "Keeps every part, the effects, the tempo and the loaded sounds as a song, and answers "
        + "`/reply/song/save NAME`. A file is written as well as kept.",
        "ballad", Name,
        Argument.Text("PATCH", $"A .js file, or `{NoPatch}`; by default the song's patch that is playing.")
            .Optional().NamingFileIf(patch => patch is not NoPatch))
    {
        MayRunInWorker = true,
    });

    public static readonly ControlAddress Load = OfWholeState(new("/song/load",
        "Recalls a song on one frame. Notes that are sounding ring out as they were. Like every recall, it answers "
        + "`/reply/song/load NAME`.",
        "sketch.json", Name, When.Optional())
    {
        MayRunInWorker = true,
    });

    public static readonly ControlAddress List = OfWholeState(new("/song/list",
        "Sets the set list, which program changes choose from, and answers `/reply/song/list COUNT` once all its "
        + "files have been read.",
        "ballad waltz.json",
        Argument.Unparsed("NAME", "Songs or files, in order. None clears the list.").Optional().NamingFileIf(IsFile))
    {
        MayRunInWorker = true,
    });

    public static readonly ControlAddress Next = OfWholeState(new("/song/next",
        "Recalls the next song of the set list. After the last it is refused.", "", When.Optional())
    {
        IsButton = true,
    });

    public static readonly ControlAddress Number = OfWholeState(new("/song/number",
        "Recalls a song by its place in the set list, as a program change does.", "2",
        Argument.Whole("NUMBER", 1, SetList.MostEntries, "From 1."), When.Optional()));

    public static readonly ControlAddress Previous = OfWholeState(new("/song/previous",
        "Recalls the song before. At the first it is refused.", "", When.Optional())
    {
        IsButton = true,
    });

    public static readonly ControlAddress Timing = new("/song/timing",
        "Says when a song takes over after a program change, a pedal or a message that does not say.", "bar",
        When with { Summary = "At once, as at the start, or at the next bar." })
    {
        ChangeState = (request, state) => state.SetList.Timing = (SongTiming)request[0],
        SavedArguments = state => state.SetList.Timing is { } timing ? [[When.Choices[(int)timing]]] : [],
        BelongsToRoom = true,
    };

    public static readonly ControlAddress Remove = OfWholeState(new("/song/remove",
        "Forgets a song that is not in the set list, and frees its sounds. Its file stays.", "sketch",
        Argument.Text("NAME", "A song's name.")));

    /// <summary>Whether an entry names a file and not a song, by the rule of a list of tunings.</summary>
    public static bool IsFile(ReadOnlySpan<char> entry) => TuningAddresses.ForEntry(entry) == TuningAddresses.Load;

    public static bool IsValidName(ReadOnlySpan<char> name) =>
        name.Length <= LongestName && !name.IsWhiteSpace() && !IsFile(name) && !name.ContainsAnyInRange('\0', '\x1f');

    /// <summary>Gives a recall's WHEN, which is its argument in this place, or else the list's setting.</summary>
    public static SongTiming TimingOf(Request request, int argument, SetList list) =>
        request.Has(argument) ? (SongTiming)request[argument] : list.Timing ?? SongTiming.Now;

    private static ControlAddress OfWholeState(ControlAddress address) => address with
    {
        LoadsIntoState = true,
        ConcernsTuning = true,
        ConcernsWholeState = true,
        BelongsToRoom = true,
    };
}
