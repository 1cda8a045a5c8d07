using LiveScales.Host.Control;
using LiveScales.Host.Tunings;
using LiveScales.Theory;

namespace LiveScales.Host.Workers;

/// <summary>
/// Loads the tuning's files again when they are saved. A bad save is reported, and the old tuning plays on.
/// </summary>
internal static class TuningWatcher
{
    public static void Start(Worker worker) => FileWatcher.Start(
        () => worker.State is { } state ? [.. new[] { state.File, state.Map }.OfType<string>()] : [],
        () => Reload(worker, worker.State!));

    private static void Reload(Worker worker, SharedState state)
    {
        var origin = new Origin(new(Routes.Local), Job: JobBoard.Unasked);
        try
        {
            if (state.File is not null || state.Map is not null)
                worker.Tell(Pipe.Control, origin, TuningLoader.Message(state.File, state.Map, state.Live));
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            worker.Tell(Pipe.Reply, origin, Worker.ErrorMessage("/tuning/load", error));
        }
    }
}
