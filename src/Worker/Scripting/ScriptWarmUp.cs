using LiveScales.Script;
using LiveScales.Script.Recovery;
using LiveScales.Theory;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Scripting;

/// <summary>Has .NET compile the interpreter now, with scripts that reach nobody, not in the first bar.</summary>
internal static class ScriptWarmUp
{
    private const string Patch = """
        const tune = function* () { for (let i = 0; i < 2; i++) yield [i, 2].plus(1) };
        clock.bpm = 60; send("/set", { amp: 0.1 });
        Pdef("a", Ppar([
          Pbind({ degree: tune, dur: Pseq([0.5, Pwhite(0.1, 0.2, 1)]),
            pan: e => e.dur * 0.5, vowel: Prand(["bassA"], inf) }),
          Pmono({ scale: Scale.major(Tuning.just), degree: Pseries(0, 1, 2) }),
        ])).play();
        part("b").mix({ level: 1 }).play(Pmono({ degree: Pseries(0, 1, 2) }));
        """;

    public static void Run()
    {
        var nowhere = new DiscardedOutput();
        var host = new ScriptHost(new HostConnection(nowhere), new StateMirror(), nowhere, isInline: true);
        var runtime = new ScriptRuntime(host, new ScriptOptions { TimeLimit = TimeSpan.FromMinutes(1) });
        runtime.Load("warm-up", Patch);
        runtime.Eval("Pbind({}).play()");
        runtime.RunUntil(10);
        var kept = runtime.Journal.Keep();
        GC.KeepAlive(kept.IsSameAs(runtime.Journal.Keep()) && kept.HasTypedMusic());
        foreach (var mistake in (string[])["mistake()", "mistake)"])
        {
            try
            {
                runtime.Load("warm-up", mistake);
            }
            catch (InputException error)
            {
                // Reporting the first mistake of either kind must not hold the music up.
                host.Fail(error.Message);
            }
        }
    }

    /// <summary>
    /// Compiles the writing of a played patch. It may run on another thread, beside <see cref="Run"/>.
    /// </summary>
    public static void RunKeeping()
    {
        var scripts = new KeptScripts(
            [new KeptStep(Number: 1, PatchName: null, Code: "", Seed: 0)],
            [new KeptPlayer(Step: 1, Index: 0, GridBeats: 4, OffsetBeats: 0)],
            [new KeptDefinition("a", Step: 1, IsPlayedByTyping: true, Quant: 4, Phase: 0)],
            new KeptClock(Tempo: 1, BeatsPerBar: 4));
        GC.KeepAlive(new PlayedPatch(Path: "", scripts, HasComeIn: true, RecentRestarts: 0).ToBytes());
    }
}
