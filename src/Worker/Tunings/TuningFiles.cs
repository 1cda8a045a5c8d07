using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Files;

namespace LiveScales.Worker.Tunings;

/// <summary>Reads tuning files for the host, and reads them again when they are saved.</summary>
internal sealed class TuningFiles(HostConnection host, StateMirror mirror)
{
    private readonly FileWatcher watcher = new();

    /// <summary>Reads a tuning file, a keyboard map, or both.</summary>
    /// <param name="file">The tuning file, or null to map the tuning that is playing.</param>
    /// <param name="map">A .kbm file, or null.</param>
    /// <param name="live">What is playing, or null for what a server starts with.</param>
    public static TuningSteps Read(string? file, string? map, LiveState? live = null)
    {
        var loaded = file is null ? TuningFile.Map(TuningSource.Live(live).Tuning, map!) : TuningFile.Load(file, map);
        return TuningSteps.From(loaded, file, map);
    }

    /// <summary>Sorts the arguments of <c>/tuning/load</c>. A map alone goes with the file that is playing.</summary>
    public static (string? File, string? Map) FilesMeantBy(string first, string? second, PartState playing)
    {
        var isMapAlone = second is null && first.EndsWith(".kbm", StringComparison.OrdinalIgnoreCase);
        return isMapAlone ? (playing.Tuning.Current.GetFiles().File, first) : (first, second);
    }

    /// <summary>Does what a request for <c>/tuning/load</c> asks, in a state of the worker's own.</summary>
    public static void LoadInto(PartState part, Request request)
    {
        var second = request.Has(1) ? request.Text(1).ToString() : null;
        var (file, map) = FilesMeantBy(request.Text(0).ToString(), second, part);
        part.Tuner.Adopt(Read(file, map, StateCopy.LiveStateOf(part.Tuning)));
    }

    /// <summary>Carries out <c>/tuning/load</c>.</summary>
    public void Load(Job job)
    {
        var (file, map) = FilesMeantBy(job.Path(0)!, job.Path(1), job.State.PartOf(job.Origin.Part));
        var tuning = watcher.Read([file, map], () => Read(file, map, job.Context.Live));
        host.Send(PipeMessageKind.LoadTuning, job.Origin, tuning);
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
                Reload(part, state.LiveOf(part.Slot));
        }
    }

    private void Reload(PartState part, LiveState live)
    {
        var (file, map) = part.Tuning.Current.GetFiles();
        try
        {
            host.Send(PipeMessageKind.LoadTuning, Origin.Server with { Part = part.Slot }, Read(file, map, live));
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            host.SendError(Origin.Server.Sender, TuningAddresses.Load.Address, error);
        }
    }
}
