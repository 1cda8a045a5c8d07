using LiveScales.Osc;
using LiveScales.Protocol.Pipe;
using LiveScales.Theory;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Tunings;

namespace LiveScales.Worker.StateFiles;

/// <summary>Carries out <c>/state/save</c> and <c>/state/load</c>.</summary>
internal static class StateJobs
{
    public static void Save(Job job)
    {
        var path = job.Path(0) ?? "";
        if (StateFile.IsSomethingElse(path))
            throw new InputException($"{path} exists and is not a state file; choose another name");
        StateFile.Write(path, SavedState.Of(job.State), new SongTexts().Of(job.State.Songs));
        job.Reply(OscData.Message("/reply/state/save", Path.GetFullPath(path)));
    }

    public static void Load(Job job)
    {
        var loaded = StateFile.Read(job.Path(0) ?? "", job.State.State.Main.Tuning.OwnLayout);
        // A state opens wherever it is taken, even without the files that it would only need later.
        ListedTunings.FaultsIn(loaded, job.Context.Warn).ForEach(job.Context.Warn);

        foreach (var song in loaded.Songs.All)
            job.Host.Send(PipeMessageKind.SongRead, job.Origin, song);
        job.Host.Send(PipeMessageKind.LoadState, job.Origin, loaded);
    }
}
