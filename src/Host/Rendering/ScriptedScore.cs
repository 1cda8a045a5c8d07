using LiveScales.Live;
using LiveScales.Osc;
using LiveScales.Script;
using LiveScales.Script.Interpreter;
using LiveScales.Theory;
using LiveScales.Worker.Scripting;

namespace LiveScales.Host.Rendering;

/// <summary>
/// A render's cues together with its patterns, whether a patch or an <c>/eval</c> among the cues starts them.
/// </summary>
internal sealed class ScriptedScore : IScore
{
    /// <summary>Patterns that are still playing this long after the last cue are taken to be endless.</summary>
    private const double PatienceSeconds = 600;

    private readonly ScriptHost scripts;
    private readonly IScore cues;
    private readonly bool mustEnd;
    private string? unloadedPatch;
    private double lastCueSeconds;

    public ScriptedScore(
        OfflineRenderer renderer, IScore cues, string path, Random random, bool mustEnd, int? seed = null)
    {
        scripts = renderer.Worker.Runtime.Scripts;
        this.cues = cues;
        this.mustEnd = mustEnd;
        scripts.Clock = () => renderer.Instrument.Clock.Now;
        scripts.Options = new ScriptOptions
        {
            Folder = PatchFile.FolderOf(path),
            Random = random,
            PartRandoms = seed is { } fixedSeed ? new PartRandoms(fixedSeed) : null,
        };
        unloadedPatch = PatchFile.IsOne(path) ? path : null;
    }

    public double NextSeconds => unloadedPatch is not null ? 0 : Math.Min(cues.NextSeconds, PatternSeconds);

    private double PatternSeconds =>
        scripts.Runtime is { IsIdle: false } runtime ? runtime.Scheduler.NextSeconds : double.PositiveInfinity;

    public void PlayNext(LiveInstrument instrument)
    {
        if (unloadedPatch is { } patch)
        {
            unloadedPatch = null;
            scripts.Load(patch);
        }
        else if (cues.NextSeconds <= PatternSeconds)
        {
            lastCueSeconds = cues.NextSeconds;
            cues.PlayNext(instrument);
        }
        else
        {
            scripts.Runtime!.RunUntil(Math.BitIncrement(PatternSeconds));
        }
        if (mustEnd && double.IsInfinity(cues.NextSeconds) && double.IsFinite(PatternSeconds)
            && PatternSeconds > lastCueSeconds + PatienceSeconds)
            throw new InputException(
                $"the patterns are still playing after {PatienceSeconds / 60} minutes; give --seconds");
    }

    public string Locate(OscPeer sender) => cues.Locate(sender);
}
