using System.Diagnostics;

namespace LiveScales.Host.Tests.Serving;

public sealed class LivePatchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>
    /// A busy machine can hold up the worker, which then leaves out beats that are too late, or the device, which
    /// moves them. So only the order of pitches is checked here, and <c>PatchReloadTests</c> has the exact beats.
    /// </summary>
    [Fact]
    public void A_patch_is_reloaded_when_it_is_saved_and_plays_on_through_a_mistake()
    {
        static string Version(int hz) => $$"""
            clock.tempo = 4; clock.beatsPerBar = 2;
            Pdef("beat", Pbind({ voice: "sine", freq: {{hz}}, legato: 0.3, release: 0.01 })).play();
            """;
        var patch = scratch.Write("set.js", Version(300));
        using var server = new LiveServer([patch]);
        using var notes = new NoteSubscriber(server);
        void ExpectChange(int oldHz, int newHz)
        {
            var hz = oldHz;
            Wait.Until(() =>
            {
                hz = notes.NextHz();
                return hz != oldHz;
            });
            Assert.Equal([newHz, newHz, newHz, newHz], [hz, .. notes.NextHz(count: 3)]);
        }
        Assert.Equal(300, notes.NextHz());

        File.Move(scratch.Write("set.js~", Version(400)), patch, overwrite: true);
        ExpectChange(300, 400);

        File.Move(scratch.Write("set.js~", Version(450) + "\n  )"), patch, overwrite: true);
        server.Process.WaitForOutput("set.js:3:3");
        // A new subscriber hears only later beats, and these outlast the bar in which the mistake was saved.
        using (var afterMistake = new NoteSubscriber(server))
            Assert.All(afterMistake.NextHz(count: 5), hz => Assert.Equal(400, hz));

        scratch.Write("set.js", Version(500));
        ExpectChange(400, 500);
        server.Process.WaitForOutput("Reloaded set.js", times: 2);
    }

    [Fact]
    public void A_server_evaluates_survives_a_runaway_and_answers_addresses_of_its_own()
    {
        using var server = new LiveServer();
        Assert.Equal("/reply/eval 60 64",
            Ask(server, "/eval", "let heard = []; onOsc('/mine', x => heard.push(x)); [0, 4].plus(60)"));
        Assert.Matches("^/error /eval eval:1:.*endless loop", Ask(server, "/eval", "for (;;) {}"));
        Assert.StartsWith("/error /mien unknown address", Ask(server, "/mien", 1));

        Ask(server, "/eval", "onNoteOn(key => heard.push(key)); Pbind({ dur: 0.05 }).play()");
        server.Client.Send("/mine", 7);
        server.Client.Send("/midi", 144, 60, 100);
        Assert.Equal("/reply/eval 7 60", Ask(server, "/eval", "heard"));
        server.Client.Send("/panic");
        Ask(server, "/eval", "0");
        Wait.Until(() => server.Stat("voices") == 0);
        // If the first pattern had outlived the panic, its notes would come among those of a later one.
        using (var notes = new NoteSubscriber(server))
        {
            Ask(server, "/eval", "Pbind({ freq: 1000, dur: 0.05 }).play()");
            Assert.All(notes.NextHz(count: 10), hz => Assert.Equal(1000, hz));
        }

        var (exitCode, output, errors) = LiveServer.RunWithInput(
            "heard.collect(x => {\n  return x + 1\n})\nmissing\n?Pseq\n", "repl", "--port", $"{server.Port}");
        Assert.Equal((1, "error: eval:1:1: missing is not defined"), (exitCode, errors.Trim()));
        Assert.StartsWith("[8,61]\nPseq(list", output.ReplaceLineEndings("\n"));

        var refused = LiveServer.RunWithInput("send('/scale/mode', 9)", "repl", "--port", $"{server.Port}");
        Assert.Equal(1, refused.ExitCode);
        Assert.StartsWith("error: /scale/mode: the scale has 7 modes", refused.Errors);
    }

    [Fact]
    public void A_new_worker_loads_the_patch_again_and_no_held_note_is_left_behind()
    {
        using var server = new LiveServer([scratch.Write("set.js", "const answer = 42")]);
        Ask(server, "/eval", "Pmono({ degree: 0 }).play()");
        Wait.Until(() => server.Stat("voices") == 1);
        using (var worker = Process.GetProcessById((int)server.Stat("worker_pid")))
            worker.Kill();
        server.Process.WaitForOutput("Loaded set.js", times: 2);
        // The typed pattern returns with a new note, and only that one ends with it.
        Ask(server, "/eval", "hush()");
        Wait.Until(() => server.Stat("voices") == 0);
        Assert.Equal("/reply/eval 42", Ask(server, "/eval", "answer"));
    }

    private static string? Ask(LiveServer server, string address, object argument)
    {
        server.Client.Send(address, argument);
        return server.Client.Receive(LiveServer.Patience)?.ToString();
    }
}
