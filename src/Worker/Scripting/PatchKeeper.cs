using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Script.Recovery;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Hands over what the scripts are playing whenever that changes, so that it outlives this worker. It runs on the
/// scripts' queue.
/// </summary>
/// <param name="scripts">The scripts to keep.</param>
/// <param name="path">The full path of the patch's file, if there is one.</param>
/// <param name="keep">Takes the bytes of each <see cref="PlayedPatch"/>, and whether it has any typed music.</param>
internal sealed class PatchKeeper(ScriptHost scripts, string? path, Action<byte[], bool> keep)
{
    /// <summary>A worker that has lasted this long was not killed by what it brought back.</summary>
    private const double LastingSeconds = 60;

    /// <summary>This long after a version's first bar, the host has told the worker of its settings.</summary>
    private const double SettlingSeconds = 0.1;

    private const double LookIntervalSeconds = 0.05;

    /// <summary>
    /// A knob that is mapped to <c>/eval</c> must not have a long set written out at each of its turns.
    /// </summary>
    private const double MostBytesPerSecond = 4 << 20;

    private PlayedPatch kept = new(path, KeptScripts.None, HasComeIn: false, RecentRestarts: 0);
    private double comesInSeconds = double.PositiveInfinity;
    private double restartSeconds;
    private double nextLineSeconds = double.NegativeInfinity;
    private double lookedSeconds = double.NegativeInfinity;

    /// <summary>Keeps what is about to be brought back, so that it is counted even if that kills this worker.</summary>
    public void Begin(PlayedPatch first)
    {
        restartSeconds = scripts.Now;
        Keep(first);
    }

    /// <summary>Notes that a version has loaded, whose settings are sent at the given time.</summary>
    public void NoteLoad(double barSeconds) => comesInSeconds = barSeconds + SettlingSeconds;

    /// <summary>Notes that the version which has loaded had its settings sent by an earlier worker.</summary>
    public void NoteReturn() => comesInSeconds = double.NegativeInfinity;

    /// <summary>Looks now and then for patterns that have ended, and for a version that has come in.</summary>
    public void Tick()
    {
        if (scripts.Now >= lookedSeconds + LookIntervalSeconds)
            KeepChanges();
    }

    /// <summary>Keeps a typed line before it is answered, unless lines are coming too fast.</summary>
    public void KeepTypedLine()
    {
        if (scripts.Now >= nextLineSeconds)
            KeepChanges();
    }

    public void KeepChanges()
    {
        if (scripts.Runtime is not { } runtime)
            return;
        lookedSeconds = scripts.Now;
        var present = runtime.Journal.Keep();
        var changed = kept with
        {
            Scripts = present.IsSameAs(kept.Scripts) ? kept.Scripts : present,
            SongPatch = scripts.SongPatchPath,
            HasComeIn = scripts.Now >= comesInSeconds,
            RecentRestarts = scripts.Now >= restartSeconds + LastingSeconds ? 0 : kept.RecentRestarts,
        };
        if (changed != kept)
            Keep(changed);
    }

    /// <summary>
    /// Leaves out the typed line that the scripts are stuck in, or all typed lines if none is to blame. It is called
    /// from another thread, just before the worker gives up.
    /// </summary>
    public void DropStuckCode()
    {
        var number = scripts.Runtime?.Journal.FindRunningStep();
        var rest = number is null ? kept.Scripts.WithoutTypedLines() : kept.Scripts.WithoutTypedLine(number.Value);
        Keep(kept with { Scripts = rest });
    }

    private static bool FitsPipe(byte[] bytes) =>
        new PipeMessage(PipeMessageKind.PatchPlayed, Origin.Server, bytes).Size <= PipeMessage.LargestBytes;

    private void Keep(PlayedPatch patch)
    {
        kept = patch;
        var bytes = patch.ToBytes();
        nextLineSeconds = scripts.Now + bytes.Length / MostBytesPerSecond;
        if (!FitsPipe(bytes))
            bytes = (patch with { Scripts = patch.Scripts.WithoutTypedLines() }).ToBytes();
        keep(FitsPipe(bytes) ? bytes : [], patch.Scripts.HasTypedMusic());
    }
}
