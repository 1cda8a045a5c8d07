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
    /// <param name="saved">Is called on that thread, with the files that have been saved.</param>
    public void Start(Func<string[]> paths, Action<string[]> saved) =>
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

    private void Watch(Func<string[]> paths, Action<string[]> saved)
    {
        Dictionary<string, Stamp> known = [];
        Dictionary<string, Stamp> lastSeen = [];
        while (true)
        {
            var stamps = paths().Distinct().ToDictionary(path => path, Stamp.Of);
            known = stamps.ToDictionary(
                file => file.Key, file => StampWhenLastRead(file.Key, known.GetValueOrDefault(file.Key, file.Value)));
            var settled = stamps.Where(file => file.Value != default && lastSeen.Contains(file));
            string[] changed = [.. settled.Where(file => file.Value != known[file.Key]).Select(file => file.Key)];
            foreach (var path in changed)
                known[path] = stamps[path];

            if (changed.Length > 0)
                saved(changed);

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
