using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.State;

internal static class StateAddresses
{
    private static readonly Argument File = Argument.Path("FILE", "JSON, as `server/state` gives it.");

    public static readonly ControlAddress[] All =
    [
        new("/state/save",
            "Saves the tuning, scale, settings and controller maps, and answers `/reply/state/save FILE`.",
            "concert.json", File)
        {
            RunInWorker = Save,
            ConcernsTuning = true,
        },
        new("/state/load", "Restores them. Notes that are sounding glide to the saved tuning.", "concert.json", File)
        {
            RunInWorker = job => StateFile.Read(job.Path(0) ?? "", job.Worker.SavedState).ForEach(job.Send),
            ConcernsTuning = true,
        },
    ];

    private static void Save(Job job)
    {
        var path = job.Path(0) ?? "";
        if (StateFile.IsSomethingElse(path))
            throw new InputException($"{path} exists and is not a state file; choose another name");
        StateFile.Write(path, job.Worker.SavedState);
        job.Reply(OscData.Message("/reply/state/save", Path.GetFullPath(path)));
    }
}
