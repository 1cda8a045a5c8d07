using LiveScales.Host.Control;
using LiveScales.Host.Rendering;
using LiveScales.Osc;
using LiveScales.Script;
using LiveScales.Theory;

namespace LiveScales.Host.Scripting;

/// <summary>
/// A render's cues together with its patterns, whether a patch or an <c>/eval</c> among the cues starts them.
/// </summary>
internal sealed class ScriptedScore : IScore
{
    /// <summary>Patterns that are still playing this long after the last cue are taken to be endless.</summary>
    private const double PatienceSeconds = 600;

    private readonly ScriptDesk desk;
    private readonly IScore cues;
    private readonly bool mustEnd;
    private string? unloadedPatch;
    private double lastCueSeconds;

    public ScriptedScore(OfflineRenderer renderer, IScore cues, string path, Random random, bool mustEnd)
    {
        desk = renderer.Worker.Worker.Scripts;
        this.cues = cues;
        this.mustEnd = mustEnd;
        desk.Clock = () => renderer.Router.Session.Clock.Now;
        desk.Options = new ScriptOptions { Folder = PatchFile.FolderOf(path), Random = random };
        unloadedPatch = PatchFile.IsOne(path) ? path : null;
    }

    public double NextSeconds => unloadedPatch is not null ? 0 : Math.Min(cues.NextSeconds, PatternSeconds);

    private double PatternSeconds =>
        desk.Session is { IsIdle: false } session ? session.Scheduler.NextSeconds : double.PositiveInfinity;

    public void PlayNext(Router router)
    {
        if (unloadedPatch is { } patch)
        {
            unloadedPatch = null;
            desk.Load(patch);
        }
        else if (cues.NextSeconds <= PatternSeconds)
        {
            lastCueSeconds = cues.NextSeconds;
            cues.PlayNext(router);
        }
        else
        {
            desk.Session!.RunUntil(Math.BitIncrement(PatternSeconds));
        }
        if (mustEnd && double.IsInfinity(cues.NextSeconds) && double.IsFinite(PatternSeconds)
            && PatternSeconds > lastCueSeconds + PatienceSeconds)
            throw new InputException(
                $"the patterns are still playing after {PatienceSeconds / 60} minutes; give --seconds");
    }

    public string Locate(OscPeer sender) => cues.Locate(sender);
}
