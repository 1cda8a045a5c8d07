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

    /// <param name="scripts">The scripts to run.</param>
    /// <param name="patch">The full path of the patch, if there is one.</param>
    /// <param name="keepOnDisk">Takes each <see cref="PlayedPatch"/> as bytes, and whether music was typed.</param>
    public static void Start(ScriptHost scripts, string? patch, Action<byte[], bool> keepOnDisk)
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
        var keeper = new PatchKeeper(scripts, patch, (bytes, hasTypedMusic) =>
        {
            scripts.KeepInHost(bytes);
            keepOnDisk(bytes, hasTypedMusic);
        });
        scripts.LineTyped += keeper.KeepTypedLine;
        scripts.Panicked += keeper.KeepChanges;
        StartPatch(scripts, patch, keeper);
        new Thread(() => KeepTime(scripts, keeper)) { Name = "patterns' clock", IsBackground = true }.Start();
    }

    private static void StartPatch(ScriptHost scripts, string? patch, PatchKeeper keeper)
    {
        var loader = new PatchLoader(scripts, patch, keeper);
        if (patch is not null)
            new FileWatcher().Start(() => [patch], _ => scripts.Queue.Add(loader.Reload));
        scripts.Queue.Add(() => loader.LoadFirst(scripts.EarlierPatch));
    }

    /// <summary>One tick waits at a time, so that none pile up behind a slow script.</summary>
    private static void KeepTime(ScriptHost scripts, PatchKeeper keeper)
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
                keeper.Tick();
                done.Release();
            });
            WaitOrExitIfStuck(done, runtime, keeper);
        }
    }

    /// <summary>
    /// A few of the interpreter's own functions cannot be interrupted, so the host must start a new worker. Waits are
    /// counted rather than time, so that a laptop's sleep is not taken for such a function.
    /// </summary>
    private static void WaitOrExitIfStuck(SemaphoreSlim done, ScriptRuntime runtime, PatchKeeper keeper)
    {
        var stuckSeconds = 0;
        var lastSeen = runtime.UncheckedSince;
        while (!done.Wait(TimeSpan.FromSeconds(1)))
        {
            var since = runtime.UncheckedSince;
            stuckSeconds = since > 0 && since == lastSeen ? stuckSeconds + 1 : 0;
            lastSeen = since;
            if (stuckSeconds >= StuckSeconds)
            {
                keeper.DropStuckCode();
                Environment.Exit(1);
            }
        }
    }
}
