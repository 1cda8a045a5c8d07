using LiveScales.Protocol.Messages;
using LiveScales.Script;
using LiveScales.Theory;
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
    private const int StuckMilliseconds = 10_000;

    public static void Start(ScriptHost scripts, string? patch)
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
        if (patch is not null)
        {
            new FileWatcher().Start(() => [patch], () => scripts.Queue.Add(() => Load(scripts, patch, "Reloaded")));
            scripts.Queue.Add(() => Load(scripts, patch, "Loaded"));
        }
        new Thread(() => KeepTime(scripts)) { Name = "patterns' clock", IsBackground = true }.Start();
    }

    private static void Load(ScriptHost scripts, string patch, string verb)
    {
        try
        {
            scripts.Load(patch);
            scripts.Print($"{verb} {Path.GetFileName(patch)}");
        }
        catch (InputException error)
        {
            scripts.Fail(error.Message);
        }
    }

    /// <summary>One tick waits at a time, so that none pile up behind a slow script.</summary>
    private static void KeepTime(ScriptHost scripts)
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
                done.Release();
            });
            while (!done.Wait(StuckMilliseconds / 10))
                ExitIfStuck(runtime);
        }
    }

    /// <summary>A few of the interpreter's own functions cannot be interrupted. The host starts a new worker.</summary>
    private static void ExitIfStuck(ScriptRuntime runtime)
    {
        var since = runtime.RunningSince;
        if (since > 0 && Environment.TickCount64 - since > StuckMilliseconds)
            Environment.Exit(1);
    }
}
