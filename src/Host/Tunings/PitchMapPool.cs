using LiveScales.Engine.Commands;
using LiveScales.Engine.Pitch;

namespace LiveScales.Host.Tunings;

/// <summary>
/// Lends pitch maps to the engine. If retunes come faster than it takes them, those in between are skipped and the
/// latest is sent as soon as it can be; none is ever refused.
/// </summary>
internal sealed class PitchMapPool
{
    private readonly PitchMap[] maps = [.. Enumerable.Range(0, 64).Select(_ => new PitchMap())];
    private long? owedAtFrame;
    private long tuningsSent = 1;

    public void Post(LiveTuning tuning, long frame, CommandQueue queue)
    {
        tuning.Resolve();
        owedAtFrame = frame;
        Retry(tuning, queue);
    }

    public void Retry(LiveTuning tuning, CommandQueue queue)
    {
        if (owedAtFrame is not { } frame || !queue.HasRoomFor(1)
            || Array.Find(maps, map => !map.IsLent) is not { } free)
            return;
        tuning.Fill(free);
        free.IsLent = true;
        var isNewTuning = tuning.TuningsAdopted != tuningsSent;
        queue.TryPost(Command.Retune(free, isNewTuning).At(frame));
        owedAtFrame = null;
        tuningsSent = tuning.TuningsAdopted;
    }
}
