using LiveScales.Live;
using LiveScales.Live.Routing;
using LiveScales.Live.Tempo;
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
    private readonly TempoClock tempo;
    private readonly IScore cues;
    private readonly bool mustEnd;
    private string? unloadedPatch;
    private double lastCueSeconds;

    public ScriptedScore(
        OfflineRenderer renderer, IScore cues, string path, Random random, bool mustEnd, int? seed = null)
    {
        scripts = renderer.Worker.Runtime.Scripts;
        tempo = renderer.Instrument.Tempo;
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

    public double NextSeconds =>
        unloadedPatch is not null ? 0 : Math.Min(cues.NextSeconds, PatternSeconds - LeadSeconds);

    /// <summary>
    /// Once a singer sings, patterns run ahead as they do live, so that its consonants can start early.
    /// </summary>
    private double LeadSeconds => tempo.ScriptLeadSeconds;

    private double PatternSeconds =>
        scripts.Runtime is { IsIdle: false } runtime ? runtime.Scheduler.NextSeconds : double.PositiveInfinity;

    public void PlayNext(LiveInstrument instrument)
    {
        if (unloadedPatch is { } patch)
        {
            unloadedPatch = null;
            scripts.Load(patch);
        }
        else if (cues.NextSeconds <= PatternSeconds - LeadSeconds)
        {
            lastCueSeconds = cues.NextSeconds;
            cues.PlayNext(instrument);
        }
        else
        {
            scripts.Runtime!.RunUntil(Math.BitIncrement(PatternSeconds));
        }
        if (instrument.Previewer.IsNeeded)
            tempo.ScriptLeadSeconds = NotePreviewer.LeadSeconds;
        if (mustEnd && double.IsInfinity(cues.NextSeconds) && double.IsFinite(PatternSeconds)
            && PatternSeconds > lastCueSeconds + PatienceSeconds)
            throw new InputException(
                $"the patterns are still playing after {PatienceSeconds / 60} minutes; give --seconds");
    }

    public string Locate(OscPeer sender) => cues.Locate(sender);
}
