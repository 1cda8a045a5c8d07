using System.Diagnostics;

namespace LiveScales.Host.Tests.Serving;

public sealed class PartRestartTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_restart_keeps_the_performers_changes_to_parts_and_the_patterns_find_theirs()
    {
        const string Patch = """
            clock.tempo = 4;
            const bass = part('bass').send('/tuning/edo', 19), lead = part('lead');
            for (const each of [bass, lead]) each.play(Pmono({ release: 0.01 }));
            bass.send('/note/on', 40, 100);
            clock.sched(4, () => print('under way in', bass.tuning.size));
            """;
        using var server = new LiveServer([scratch.Write("set.js", Patch)]);
        server.Process.WaitForOutput("under way in 19");
        Wait.Until(() => server.Stat("voices") == 3);
        server.Client.Send("/part/bass/tuning/edo", 31);
        server.Client.Send("/parts/remove", "lead");
        Wait.Until(() => server.Stat("voices") == 2);

        using (var worker = Process.GetProcessById((int)server.Stat("worker_pid")))
            worker.Kill();
        server.Process.WaitForOutput("under way in 31");
        Wait.Until(() => server.Stat("voices") == 2);

        server.Client.Send("/parts/add", "lead");
        Wait.Until(() => server.Stat("voices") == 3);
        scratch.Write("set.js", "");
        Wait.Until(() => server.Stat("voices") == 0);
    }
}
