using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Tunings;

/// <summary>Reads tuning files in the worker, and hands the host nothing but numbers.</summary>
internal static class TuningLoader
{
    public const string LoadedAddress = "/tuning/loaded";

    public static void Load(Job job)
    {
        var first = job.Path(0)!;
        var second = job.Path(1);
        var isMapAlone = second is null && first.EndsWith(".kbm", StringComparison.OrdinalIgnoreCase);
        var state = job.Worker.State!;
        var (file, map) = isMapAlone ? (state.File, first) : (first, second);
        job.Send(FileWatcher.Read([file, map], () => Message(file, map, state.Live)));
    }

    /// <summary>The message that makes the host play a file.</summary>
    /// <param name="file">Null to map the tuning that is playing, or 12-EDO if none is.</param>
    /// <param name="map">A .kbm, or null.</param>
    /// <param name="live">What is playing.</param>
    public static byte[] Message(string? file, string? map, LiveState? live)
    {
        var loaded = file is not null
            ? TuningFile.Load(file, map)
            : TuningFile.Map(live is null ? Tuning.Equal(12) : new Tuning(live.Name, live.TuningCents), map!);
        return Message(loaded, file, map);
    }

    /// <summary>The message that makes the host play a tuning, and watch the files that it came from.</summary>
    public static byte[] Message(LoadedTuning loaded, string? file, string? map)
    {
        static string Full(string? path) =>
            string.IsNullOrEmpty(path) || path.Contains('\0') ? "" : Path.GetFullPath(path);
        var writer = new OscWriter().Begin(LoadedAddress).Text(loaded.Tuning.Name).Text(Full(file)).Text(Full(map))
            .Int(loaded.RootKey ?? -1).Double(loaded.RootHz ?? 0);
        foreach (var value in (loaded.KeysHz ?? []).Select(hz => hz ?? 0).Concat(loaded.Tuning.Cents))
            writer.Double(value);
        return writer.Finish().ToArray();
    }
}
