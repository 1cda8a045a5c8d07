using LiveScales.Protocol.Messages;
using LiveScales.Script;
using LiveScales.Worker.Files;

namespace LiveScales.Worker.Scripting;

/// <summary>Runs a server's scripts on the real clock, and loads its patch whenever that is saved.</summary>
internal static class RealTimeScripts
{
    /// <summary>
    /// How far ahead notes are sent. It is how long the worker can be held up, and the least wait for a change.
    /// </summary>
    public const double LookaheadSeconds = 0.25;

    private const int TickMilliseconds = 10;
    private const int StuckSeconds = 10;

    public static void Start(ScriptHost scripts, string? patch, Action<PlayedPatch> played)
    {
        scripts.Clock = () => SystemClock.Seconds;
        scripts.Options = new ScriptOptions
        {
            Folder = patch is null ? "." : PatchFile.FolderOf(patch),
            LeadSeconds = LookaheadSeconds,
            TimeLimit = TimeSpan.FromSeconds(1),
        };
        scripts.Queue.Add(ScriptWarmUp.Run);
        // After a restart, the patch must find the tuning and the beat as they are.
        scripts.Queue.Add(scripts.HostClock.WaitForFirstReport);
        var loader = patch is null ? null : StartPatch(scripts, patch, played);
        new Thread(() => KeepTime(scripts, loader)) { Name = "patterns' clock", IsBackground = true }.Start();
    }

    private static PatchLoader StartPatch(ScriptHost scripts, string patch, Action<PlayedPatch> played)
    {
        var loader = new PatchLoader(scripts, patch);
        loader.Played += scripts.KeepInHost;
        loader.Played += played;
        new FileWatcher().Start(() => [patch], _ => scripts.Queue.Add(loader.Reload));
        scripts.Queue.Add(() => loader.LoadFirst(scripts.EarlierPatch));
        return loader;
    }

    /// <summary>One tick waits at a time, so that none pile up behind a slow script.</summary>
    private static void KeepTime(ScriptHost scripts, PatchLoader? loader)
    {
        var done = new SemaphoreSlim(0);
        while (true)
        {
            Thread.Sleep(TickMilliseconds);
            if (scripts.Runtime is not { } runtime)
                continue;
            scripts.Queue.Add(() =>
            {
                runtime.RunUntil(scripts.Now + LookaheadSeconds);
                loader?.Tick();
                done.Release();
            });
            WaitOrExitIfStuck(done, runtime);
        }
    }

    /// <summary>
    /// A few of the interpreter's own functions cannot be interrupted, so the host must start a new worker. Waits are
    /// counted rather than time, so that a laptop's sleep is not taken for such a function.
    /// </summary>
    private static void WaitOrExitIfStuck(SemaphoreSlim done, ScriptRuntime runtime)
    {
        var stuckSeconds = 0;
        var lastSeen = runtime.UncheckedSince;
        while (!done.Wait(TimeSpan.FromSeconds(1)))
        {
            var since = runtime.UncheckedSince;
            stuckSeconds = since > 0 && since == lastSeen ? stuckSeconds + 1 : 0;
            lastSeen = since;
            if (stuckSeconds >= StuckSeconds)
                Environment.Exit(1);
        }
    }
}
