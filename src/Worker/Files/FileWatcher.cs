using System.Collections.Concurrent;
using LiveScales.Theory;

namespace LiveScales.Worker.Files;

/// <summary>
/// Notices when files are saved. It polls by name, which works for editors that save by renaming, through links and
/// on network drives; and it waits for a file to stop changing, so that it never reads half a save.
/// </summary>
internal sealed class FileWatcher
{
    private const int PollMilliseconds = 60;

    private readonly ConcurrentDictionary<string, Stamp> stampsWhenRead = new();

    /// <summary>Starts watching on a thread of its own.</summary>
    /// <param name="paths">Gives the files to watch, which may be others each time it is asked.</param>
    /// <param name="saved">Is called on that thread.</param>
    public void Start(Func<string[]> paths, Action saved) =>
        new Thread(() => Watch(paths, saved)) { Name = "file watcher", IsBackground = true }.Start();

    /// <summary>Reads files that are about to be watched, so that no save is missed before the first look.</summary>
    public T Read<T>(string?[] paths, Func<T> read)
    {
        var before = paths.OfType<string>().Select(path => (path, Stamp.Of(path))).ToList();
        var result = read();
        foreach (var (path, stamp) in before)
            stampsWhenRead[Path.GetFullPath(path)] = stamp;
        return result;
    }

    private void Watch(Func<string[]> paths, Action saved)
    {
        string[] watched = [];
        Stamp[] known = [];
        Stamp[] lastSeen = [];
        while (true)
        {
            var current = paths();
            var stamps = Array.ConvertAll(current, Stamp.Of);
            if (!current.SequenceEqual(watched))
            {
                watched = current;
                known = stamps;
            }
            known = [.. current.Zip(known, StampWhenLastRead)];
            var hasSettled = stamps.SequenceEqual(lastSeen) && !stamps.Contains(default);
            if (hasSettled && !stamps.SequenceEqual(known))
            {
                known = stamps;
                saved();
            }
            lastSeen = stamps;
            Thread.Sleep(PollMilliseconds);
        }
    }

    private Stamp StampWhenLastRead(string path, Stamp known) =>
        stampsWhenRead.TryRemove(path, out var stamp) ? stamp : known;

    /// <summary>When a file was written, and its size. The default stands for a file that is not there now.</summary>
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
