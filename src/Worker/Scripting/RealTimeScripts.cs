using LiveScales.Protocol.Messages;
using LiveScales.Script;

namespace LiveScales.Worker.Scripting;

/// <summary>Runs a server's scripts on the real clock.</summary>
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
    /// <returns>The keeper, which must be told of each patch that is loaded.</returns>
    public static PatchKeeper Start(ScriptHost scripts, string? patch, Action<byte[], bool> keepOnDisk)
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
        new Thread(() => KeepTime(scripts, keeper)) { Name = "patterns' clock", IsBackground = true }.Start();
        return keeper;
    }

    /// <summary>One tick waits at a time, so that none pile up behind a slow script.</summary>
    private static void KeepTime(ScriptHost scripts, PatchKeeper keeper)
    {
        var done = new SemaphoreSlim(0);
        while (true)
        {
            Thread.Sleep(TickMilliseconds);
            if (scripts.Runtime is null)
                continue;
            scripts.Queue.Add(() =>
            {
                scripts.Runtime.RunUntil(scripts.Now + LookaheadSeconds);
                keeper.Tick();
                done.Release();
            });
            WaitOrExitIfStuck(done, scripts, keeper);
        }
    }

    /// <summary>
    /// A few of the interpreter's own functions cannot be interrupted, so the host must start a new worker. Waits are
    /// counted rather than time, so that a laptop's sleep is not taken for such a function.
    /// </summary>
    private static void WaitOrExitIfStuck(SemaphoreSlim done, ScriptHost scripts, PatchKeeper keeper)
    {
        var stuckSeconds = 0;
        var lastSeen = scripts.Runtime!.UncheckedSince;
        while (!done.Wait(TimeSpan.FromSeconds(1)))
        {
            var since = scripts.Runtime.UncheckedSince;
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
