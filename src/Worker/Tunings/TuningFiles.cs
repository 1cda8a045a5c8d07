using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;
using LiveScales.Theory.Tunings.Files;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Files;

namespace LiveScales.Worker.Tunings;

/// <summary>Reads tuning files for the host, and reads them again when they are saved.</summary>
/// <param name="host">The way back to the host.</param>
/// <param name="mirror">Has the state, which names the files to watch.</param>
/// <param name="log">Is told what each load found. A render has none, since it prints the answers to its cues.</param>
internal sealed class TuningFiles(HostConnection host, StateMirror mirror, ILog? log)
{
    private const string LoadReply = "/reply/tuning/load";

    private readonly FileWatcher watcher = new();

    /// <summary>Reads a tuning file, a keyboard map, or both.</summary>
    /// <param name="file">The tuning file, or null to map the tuning that is playing.</param>
    /// <param name="map">A .kbm file, or null.</param>
    /// <param name="warn">Takes any doubts about the file.</param>
    /// <param name="live">What is playing, or null for what a server starts with.</param>
    public static TuningSteps Read(string? file, string? map, Action<string> warn, LiveState? live = null)
    {
        var loaded = file is null
            ? TuningFile.Map(TuningSource.Live(live).Tuning, map!)
            : TuningFile.Load(TuningDocument.Read(file, warn), KeyboardMap.ReadIfNamed(map));
        return TuningSteps.From(loaded, file, map);
    }

    /// <summary>Reads the files that the command line names, and tells the performer what they hold.</summary>
    public static TuningSteps ReadAtStart(string? file, string? map, ILog log)
    {
        var tuning = Read(file, map, log.Warn);
        log.Say($"Loaded {tuning.Summarize()}.");
        return tuning;
    }

    /// <summary>Sorts the arguments of <c>/tuning/load</c>. A map alone goes with the file that is playing.</summary>
    public static (string? File, string? Map) FilesMeantBy(string first, string? second, PartState playing)
    {
        var isMapAlone = second is null && first.EndsWith(".kbm", StringComparison.OrdinalIgnoreCase);
        return isMapAlone ? (playing.Tuning.Current.GetFiles().File, first) : (first, second);
    }

    /// <summary>Does what a request for <c>/tuning/load</c> asks, in a state of the worker's own.</summary>
    public static void LoadInto(PartState part, Request request, Action<string> warn)
    {
        var second = request.Has(1) ? request.Text(1).ToString() : null;
        var (file, map) = FilesMeantBy(request.Text(0).ToString(), second, part);
        part.Tuner.Adopt(Read(file, map, warn, StateCopy.LiveStateOf(part.Tuning)));
    }

    /// <summary>Carries out <c>/tuning/load</c>.</summary>
    public void Load(Job job)
    {
        var (file, map) = FilesMeantBy(job.Path(0)!, job.Path(1), job.State.PartOf(job.Origin.Part));
        var tuning = watcher.Read([file, map], () => Read(file, map, job.Context.Warn, job.Context.Live));
        host.Send(PipeMessageKind.LoadTuning, job.Origin, tuning);
        job.Reply(OscData.Message(LoadReply, tuning.Size, (float)tuning.PeriodCents, tuning.Summarize()));
        if (!job.Origin.IsFromPattern)
            log?.Say($"Loaded {tuning.Summarize()}.");
    }

    /// <summary>Loads each part's files whenever they are saved. After a bad save the old tuning plays on.</summary>
    public void StartWatching() => watcher.Start(() => FilesOf(mirror.Current), saved => Reload(mirror.Current, saved));

    private static string[] FilesOf(StateCopy state)
    {
        var files = new List<string>();
        foreach (var part in state.State.Parts)
            files.AddRange(FilesOf(part));

        return [.. files];
    }

    private static string[] FilesOf(PartState part)
    {
        var (file, map) = part.Tuning.Current.GetFiles();
        return part.Tuner.HasOwnSteps ? [.. new[] { file, map }.OfType<string>()] : [];
    }

    private void Reload(StateCopy state, string[] saved)
    {
        foreach (var part in state.State.Parts)
        {
            if (FilesOf(part).Any(saved.Contains))
                Reload(part, state.LiveOf(part.Slot), saved);
        }
    }

    /// <summary>
    /// A map that is saved has its way again. A scale that is saved leaves the root and layout alone.
    /// </summary>
    private void Reload(PartState part, LiveState live, string[] saved)
    {
        var address = TuningAddresses.Load.Address;
        var (file, map) = part.Tuning.Current.GetFiles();
        try
        {
            var tuning = Read(file, map, doubt => host.SendWarning(Origin.Server.Sender, address, doubt), live);
            var kind = saved.Contains(map) ? PipeMessageKind.LoadTuning : PipeMessageKind.ReloadTuning;
            host.Send(kind, Origin.Server with { Part = part.Slot }, tuning);
            log?.Say($"Reloaded {tuning.Summarize()}.");
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            host.SendError(Origin.Server.Sender, address, error);
        }
    }
}
