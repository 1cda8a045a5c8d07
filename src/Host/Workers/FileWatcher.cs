using System.Collections.Concurrent;
using LiveScales.Theory;

namespace LiveScales.Host.Workers;

/// <summary>
/// Notices when files are saved. It polls by name, which works for editors that save by renaming, through links and
/// on network drives; and it waits for a file to stop changing, so that it never reads half a save.
/// </summary>
internal static class FileWatcher
{
    private const int PollMilliseconds = 60;

    private static readonly ConcurrentDictionary<string, Stamp> AsRead = new();

    /// <param name="paths">The files to watch, which may be others each time it is asked.</param>
    /// <param name="saved">Called on the watcher's thread.</param>
    public static void Start(Func<string[]> paths, Action saved) =>
        new Thread(() => Watch(paths, saved)) { Name = "file watcher", IsBackground = true }.Start();

    /// <summary>Reads files that are about to be watched, so that no save is missed before the first look.</summary>
    public static T Read<T>(string?[] paths, Func<T> read)
    {
        var before = paths.OfType<string>().Select(path => (path, Stamp.Of(path))).ToList();
        var result = read();
        foreach (var (path, stamp) in before)
            AsRead[Path.GetFullPath(path)] = stamp;
        return result;
    }

    private static void Watch(Func<string[]> paths, Action saved)
    {
        string[] watched = [];
        Stamp[] known = [];
        Stamp[] last = [];
        while (true)
        {
            var current = paths();
            var stamps = Array.ConvertAll(current, Stamp.Of);
            if (!current.SequenceEqual(watched))
            {
                watched = current;
                known = stamps;
            }
            known = [.. current.Zip(known, (path, stamp) => AsRead.TryRemove(path, out var read) ? read : stamp)];
            if (!stamps.SequenceEqual(known) && stamps.SequenceEqual(last) && !stamps.Contains(default))
            {
                known = stamps;
                saved();
            }
            last = stamps;
            Thread.Sleep(PollMilliseconds);
        }
    }

    /// <summary>The default stands for a file that is not there just now.</summary>
    private readonly record struct Stamp(DateTime Written, long Length)
    {
        public static Stamp Of(string path)
        {
            try
            {
                var file = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
                return new(file.LastWriteTimeUtc, file.Length);
            }
            catch (Exception error) when (Failure.IsExpected(error) || error is ArgumentException)
            {
                return default;
            }
        }
    }
}
