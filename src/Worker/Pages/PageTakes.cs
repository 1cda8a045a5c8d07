using LiveScales.Protocol.Pipe;

namespace LiveScales.Worker.Pages;

/// <summary>Describes the server's takes for the page, and finds the files that the page may download.</summary>
internal static class PageTakes
{
    public static object Describe(TakeList list) => list.Entries.ConvertAll(take => new
    {
        take.Number,
        take.Seconds,
        take.Trouble,
        Files = PathsOf(take),
    });

    /// <inheritdoc cref="Web.TakeFileFinder"/>
    public static string? FindFile(TakeList list, int take, int file) =>
        list.Entries.Find(each => each.Number == take) is { } found ? PathsOf(found).ElementAtOrDefault(file) : null;

    private static string[] PathsOf(TakeDescription take) => [take.Path, .. take.StemPaths];
}
