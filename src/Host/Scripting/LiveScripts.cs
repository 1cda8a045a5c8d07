using LiveScales.Host.Serving;
using LiveScales.Host.Workers;
using LiveScales.Script;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Scripting;

/// <summary>Runs a server's scripts on the real clock, and loads its patch whenever that is saved.</summary>
internal static class LiveScripts
{
    /// <summary>
    /// How far ahead notes are sent: what the worker can be held up for, and the least wait for a change.
    /// </summary>
    public const double LookaheadSeconds = 0.25;

    private const int TickMilliseconds = 10;
    private const int StuckMilliseconds = 10_000;

    public static void Start(Worker worker, string? patch)
    {
        var desk = worker.Scripts;
        desk.Clock = () => LiveClock.SystemSeconds;
        desk.Options = new ScriptOptions
        {
            Folder = patch is null ? "." : PatchFile.FolderOf(patch),
            LeadSeconds = LookaheadSeconds,
            TimeLimit = TimeSpan.FromSeconds(1),
        };
        desk.Queue.Add(WarmUp);
        if (patch is not null)
        {
            FileWatcher.Start(() => [patch], () => desk.Queue.Add(() => Load(desk, patch, "Reloaded")));
            desk.Queue.Add(() => Load(desk, patch, "Loaded"));
        }
        new Thread(() => KeepTime(desk)) { Name = "patterns' clock", IsBackground = true }.Start();
    }

    private static void Load(ScriptDesk desk, string patch, string verb)
    {
        try
        {
            desk.Load(patch);
            desk.Print($"{verb} {Path.GetFileName(patch)}");
        }
        catch (InputException error)
        {
            desk.Fail(error.Message);
        }
    }

    /// <summary>One tick waits at a time, so that none pile up behind a slow script.</summary>
    private static void KeepTime(ScriptDesk desk)
    {
        var done = new SemaphoreSlim(0);
        while (true)
        {
            Thread.Sleep(TickMilliseconds);
            if (desk.Session is not { } session)
                continue;
            desk.Queue.Add(() =>
            {
                session.RunUntil(desk.Now + LookaheadSeconds);
                done.Release();
            });
            while (!done.Wait(StuckMilliseconds / 10))
            {
                // A few of the interpreter's own functions cannot be interrupted. The host starts a new worker.
                if (session.RunningSince is > 0 and var since && Environment.TickCount64 - since > StuckMilliseconds)
                    Environment.Exit(1);
            }
        }
    }

    /// <summary>
    /// Has .NET compile the interpreter now, in a worker that talks to nobody, rather than during the first bar.
    /// </summary>
    private static void WarmUp()
    {
        var desk = new Worker(new Nowhere(), new CallContext(), isInline: true).Scripts;
        var session = new ScriptRuntime(desk, new ScriptOptions { TimeLimit = TimeSpan.FromMinutes(1) });
        session.Load("warm-up", """
            const tune = function* () { for (let i = 0; i < 2; i++) yield [i, 2].plus(1) };
            clock.bpm = 60; send("/set", { amp: 0.1 });
            Pdef("a", Ppar([
              Pbind({ degree: tune, dur: Pseq([0.5, Pwhite(0.1, 0.2, 1)]),
                pan: e => e.dur * 0.5, vowel: Prand(["bassA"], inf) }),
              Pmono({ scale: Scale.major(Tuning.just), degree: Pseries(0, 1, 2) }),
            ])).play();
            """);
        session.RunUntil(10);
        foreach (var mistake in (string[])["mistake()", "mistake)"])
        {
            try
            {
                session.Load("warm-up", mistake);
            }
            catch (InputException error)
            {
                // Reporting the first mistake of either kind must not hold the music up.
                desk.Fail(error.Message);
            }
        }
    }

    private sealed class Nowhere : IPipeWriter
    {
        public bool TryWrite(ReadOnlySpan<byte> packet) => true;
    }
}
