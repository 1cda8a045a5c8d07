using LiveScales.Live.Playback;
using LiveScales.Live.Workers;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Songs;

/// <summary>
/// Tells the scripts of each change of song, and knows which messages a replaced patch had sent ahead.
/// </summary>
internal sealed class SongScriptLink(WorkerLink worker, StateSharer sharer, ClockSharer clock, EngineLink engine)
{
    private bool isUnsent;
    private bool isReplacementUnsent;
    private int unansweredReplacements;
    private double replacedAtSeconds = double.PositiveInfinity;
    private long firstArrivalOfNewPatch;

    /// <summary>The caller fills this in before <see cref="Send"/>.</summary>
    public SongChange Change { get; } = new();

    /// <summary>Whether the scripts have yet to say that they have stopped for a song.</summary>
    public bool IsReplacing => unansweredReplacements > 0 || isReplacementUnsent;

    /// <summary>Sends <see cref="Change"/>, now or as soon as the pipe has room.</summary>
    /// <param name="seconds">When the song takes over.</param>
    public void Send(double seconds)
    {
        if (Change.ReplacesPatch)
            replacedAtSeconds = seconds;

        isReplacementUnsent |= Change.ReplacesPatch;
        isUnsent = true;
        Tick();
    }

    public void Tick()
    {
        if (!isUnsent)
            return;

        // The worker looks for the song and its patch in the state.
        sharer.Share();
        Change.ReplacesPatch = isReplacementUnsent;
        Change.Clock = clock.Report;
        if (!sharer.IsUpToDate || !worker.Send(PipeMessageKind.SongChange, Change))
            return;

        if (isReplacementUnsent)
            unansweredReplacements++;

        isUnsent = false;
        isReplacementUnsent = false;
    }

    public void AcceptAnswer()
    {
        unansweredReplacements--;
        firstArrivalOfNewPatch = engine.NextArrival();
    }

    /// <summary>
    /// Whether a replaced patch sent this message for a time that it did not live to. A setting at the very moment of
    /// the change is spared, since the patch that asked for the song meant it for that song.
    /// </summary>
    public bool IsLeftOver(ControlAddress address, in Origin origin)
    {
        if (origin.Sender.Port != Routes.ScriptPort || (!IsReplacing && origin.Arrival >= firstArrivalOfNewPatch))
            return false;

        return address.ChangesState ? origin.Seconds > replacedAtSeconds : origin.Seconds >= replacedAtSeconds;
    }

    /// <summary>Notes that the worker has gone. Its successor finds in the state which patch to play.</summary>
    public void ForgetWorker()
    {
        if (IsReplacing)
            firstArrivalOfNewPatch = engine.NextArrival();

        unansweredReplacements = 0;
        isUnsent = false;
        isReplacementUnsent = false;
    }
}
