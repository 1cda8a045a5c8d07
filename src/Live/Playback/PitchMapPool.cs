using LiveScales.Engine.Commands;
using LiveScales.Engine.Pitch;
using LiveScales.Protocol.Tunings;

namespace LiveScales.Live.Playback;

/// <summary>Lends pitch maps to the engine, which hands each back when the next arrives.</summary>
internal sealed class PitchMapPool(TuningState tuning)
{
    private readonly PitchMap[] maps = [.. Enumerable.Range(0, 64).Select(_ => new PitchMap())];
    private long keyResetsSent = tuning.KeyResets;

    /// <summary>Posts the tuning as it is now.</summary>
    /// <returns>False if the queue is full, or the engine still has every map.</returns>
    public bool TryPost(CommandQueue queue, long frame)
    {
        if (!queue.HasRoomFor(1) || Array.Find(maps, map => !map.IsLent) is not { } free)
            return false;
        tuning.Fill(free);
        free.IsLent = true;
        queue.TryPost(Command.Retune(free, forgetsRetunedKeys: tuning.KeyResets != keyResetsSent).At(frame));
        keyResetsSent = tuning.KeyResets;
        return true;
    }
}
