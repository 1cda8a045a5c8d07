using System.Diagnostics;

namespace LiveScales.Host.Tests.Scripting;

public sealed class LivePatchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_recording_across_a_reload_a_mistake_and_a_fix_has_every_beat_once()
    {
        static string Version(int hz) => $$"""
            clock.tempo = 2; clock.beatsPerBar = 2;
            Pdef("beat", Pbind({ voice: "sine", freq: {{hz}}, legato: 0.3, release: 0.01 })).play();
            """;
        var patch = scratch.Write("set.js", Version(300));
        var take = scratch.PathOf("take.wav");
        using (var server = new LiveServer([patch, "--record", take]))
        {
            void Await(string line, int times = 1)
            {
                Wait.Until(() => server.Process.Output.Split(line).Length > times, line);
                server.LetPlay(1.6);
            }
            Await("Loaded set.js");
            File.Move(scratch.Write("set.js~", Version(400)), patch, overwrite: true);
            Await("Reloaded set.js");
            scratch.Write("set.js", Version(450) + "\n  )");
            Await("set.js:3:3");
            scratch.Write("set.js", Version(500));
            Await("Reloaded set.js", times: 2);
            server.LetPlay(0.7);
        }

        var sound = Sound.Read(take);
        var onsets = sound.Onsets().Select(frame => (double)frame / sound.Rate).ToList();
        Assert.All(onsets.Zip(onsets.Skip(1)), pair => Assert.Equal(1, Math.Round((pair.Second - pair.First) / 0.5)));
        // A doubled beat would be twice as loud, or hold two pitches.
        var beats = onsets.SkipLast(1).Select(onset => sound.From(onset + 0.02, onset + 0.12)).ToList();
        Assert.All(beats, beat => Assert.Equal(beats[0].Rms, beat.Rms, 0.005));
        Assert.Equal([300, 400, 500],
            beats.Select(beat => new double[] { 300, 400, 450, 500 }.MaxBy(beat.AmplitudeAt)).Distinct());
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
        server.LetPlay(0.5);
        Assert.Equal(0, server.Stat("voices"));

        var (exitCode, output, errors) = LiveServer.RunWithInput(
            "heard.collect(x => {\n  return x + 1\n})\nmissing\n?Pseq\n", "repl", "--port", $"{server.Port}");
        Assert.Equal((1, "error: eval:1:1: missing is not defined"), (exitCode, errors.Trim()));
        Assert.StartsWith("[8,61]\nPseq(list", output.ReplaceLineEndings("\n"));

        (exitCode, _, errors) = LiveServer.RunWithInput("send('/scale/mode', 9)", "repl", "--port", $"{server.Port}");
        Assert.Equal(1, exitCode);
        Assert.StartsWith("error: /scale/mode: the scale has 7 modes", errors);
    }

    [Fact]
    public void A_new_worker_loads_the_patch_again_and_no_held_note_is_left_behind()
    {
        using var server = new LiveServer([scratch.Write("set.js", "const answer = 42")]);
        Ask(server, "/eval", "Pmono({ degree: 0 }).play()");
        Wait.Until(() => server.Stat("voices") == 1);
        using (var worker = Process.GetProcessById((int)server.Stat("worker_pid")))
            worker.Kill();
        Wait.Until(() => server.Stat("voices") == 0 && server.Process.Output.Split("Loaded set.js").Length == 3);
        Assert.Equal("/reply/eval 42", Ask(server, "/eval", "answer"));
    }

    private static string? Ask(LiveServer server, string address, object argument)
    {
        server.Client.Send(address, argument);
        return server.Client.Receive(LiveServer.Patience)?.ToString();
    }
}
