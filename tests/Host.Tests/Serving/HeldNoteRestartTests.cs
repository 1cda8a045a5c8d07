using System.Diagnostics;

namespace LiveScales.Host.Tests.Serving;

public sealed class HeldNoteRestartTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_patchs_held_notes_neither_stack_on_a_restart_nor_outlive_their_lines()
    {
        const string Patch = """
            send('/note/on', 60, 100); send('/note/play', { degree: 2, id: 5, dur: 0 });
            clock.sched(2, () => print('under way'));
            """;
        using var server = new LiveServer([scratch.Write("set.js", Patch)]);
        Wait.Until(() => server.Stat("voices") == 2);
        server.Process.WaitForOutput("under way");
        server.Client.Send("/eval", "send('/note/on', 72, 100)");
        Assert.NotNull(server.Client.Receive(LiveServer.Patience));
        Wait.Until(() => server.Stat("voices") == 3);

        using (var worker = Process.GetProcessById((int)server.Stat("worker_pid")))
            worker.Kill();
        server.Process.WaitForOutput("under way", times: 2);
        Wait.Until(() => server.Stat("voices") == 3);

        scratch.Write("set.js", "");
        Wait.Until(() => server.Stat("voices") == 1);
    }
}
