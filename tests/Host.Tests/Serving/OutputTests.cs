using System.Text.Json;

namespace LiveScales.Host.Tests.Serving;

/// <summary>The whole server on real sound systems, driven by their own tools.</summary>
[Collection(NativeEnvironment.Collection)]
public sealed class OutputTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Needs("jackd", "jack_midiseq", "jack_rec", "oscsend")]
    public void Under_jack_a_sequencer_is_retuned_by_liblo_and_the_callback_allocates_nothing()
    {
        using var jack = new JackServer();
        using var server = Serve(jack);
        server.Client.Send("/set", "release", 0, "amp", 0.9);
        using var keys = jack.Start("jack_midiseq", "keys", "24000", "0", "67", "20000");
        jack.Connect("keys:out", "livescales:midi_in");
        foreach (var edo in new[] { 12, 19 })
        {
            jack.Run("oscsend", "127.0.0.1", $"{server.Port}", "/tuning/edo", "i", $"{edo}");
            Wait.Until(() => Math.Abs((double)server.Client.Ask("tuning/keys")[67]! - Sound.StepHz(7, edo)) < 0.001);
            Wait.Until(() => server.Stat("voices") > 0);
            server.WaitForEngine();

            // The recording may begin in mid-note, so the next one is measured.
            var heard = Heard(jack, seconds: 2);
            var onset = (double)heard.Onsets(0.02)[1] / heard.Rate;
            heard.From(onset + 0.1, onset + 0.4).HasPitches(0.05, Sound.StepHz(7, edo));
        }

        Assert.Equal([2.0, 5.0, 4.0, 3.0, 6.0, 1.0],
            server.Client.Ask("scale/interval_vector", "[0,2,4,5,7,9,11]", "edo", 12));
        Assert.Equal((0, 0), (server.Stat("callback_allocated_bytes"), server.Stat("callback_compilations")));
    }

    [Needs("jackd", "jack_midiseq")]
    public void A_jack_midi_note_sounds_on_its_own_frame()
    {
        using var jack = new JackServer();
        using var server = Serve(jack);
        server.Client.Send("/set", "release", 0);
        NativeEnvironment.Set(JackServer.Variable, jack.Name);
        using var watch = new JackStopwatch();
        using var keys = jack.Start("jack_midiseq", "keys", "5003", "0", "69", "1500");
        jack.Connect("livescales:out_1", "watch:audio");
        jack.Connect("keys:out", "watch:midi");
        jack.Connect("keys:out", "livescales:midi_in");

        Wait.Until(() => watch.Delays.Count >= 8);

        Assert.All(watch.Delays, frames => Assert.Equal(0, frames));
    }

    [Needs("jackd", "jack_rec")]
    public void When_jack_returns_at_another_rate_everything_is_as_it_was()
    {
        using var jack = new JackServer();
        using var server = Serve(jack);
        server.Client.Send("/tuning/edo", 19);
        server.Client.Send("/set", "voice", "sine", "amp", 0.5);
        server.Client.Send("/volume", 0.5);

        jack.Dispose();
        server.Process.WaitForOutput("The sound output has gone");
        Assert.Equal(128, server.Client.Ask("tuning/keys").Count);
        using var again = new JackServer(44100, 512, jack.Name);
        server.Process.WaitForOutput("is back: JACK, 44100 Hz, 512 frames");
        server.Client.Send("/note/on", 67, 127);
        Wait.Until(() => server.Stat("voices") == 1);

        var heard = Heard(again);
        heard.HasPitches(0.01, Sound.StepHz(7, 19));
        Assert.Equal(0.25 * Math.Sqrt(0.5), heard.Peak, 0.001);
        Assert.Equal((0, 0), (server.Stat("callback_allocated_bytes"), server.Stat("callback_compilations")));
    }

    [Needs("jackd")]
    public void Six_channels_and_stems_are_recorded_before_and_after_jack_returns_at_another_rate()
    {
        using var jack = new JackServer();
        using var server = Serve(
            jack, "--channels", "6", "--record", scratch.PathOf("take.wav"), "--stems", scratch.PathOf("take"));
        Assert.Contains("the ports from out_3 on are not connected", server.Process.Output);

        jack.Dispose();
        using var again = new JackServer(44100, 512, jack.Name);
        server.Process.WaitForOutput("is back: JACK, 44100 Hz, 512 frames, 6 channels");
        server.Process.WaitForOutput("take-2.wav");
        server.Client.Send("/parts/add", "click");
        server.Client.Send("/part/click/mix", "out", 5);
        server.Client.Send("/part/click/note/on", 69, 100);
        server.LetPlay(0.2);

        Assert.Equal(6, again.Run("jack_lsp", "livescales:out_").Split('\n').Length);
        Assert.Equal(0, server.Stat("callback_allocated_bytes"));
        server.Dispose();
        Assert.Equal(6, Sound.ReadChannels(scratch.PathOf("take.wav"), out _).Length);
        var stems = new StemSet(scratch.PathOf("take-2.wav"), scratch.PathOf("take-2"));
        stems.PairHolds(5, "click");
        Assert.Equal(44100, stems["click"].Rate);
        Assert.InRange(stems["click"].Peak, 0.01, 1);
    }

    [Needs("jackd")]
    public void A_pattern_plays_on_when_jack_returns_at_another_rate()
    {
        using var jack = new JackServer();
        using var server = Serve(jack, scratch.Write("pulse.js", "Pbind({ degree: 0, dur: 0.2 }).play()"));
        Wait.Until(() => server.Stat("voices") > 0);

        jack.Dispose();
        using var again = new JackServer(44100, 512, jack.Name);
        server.Process.WaitForOutput("is back: JACK, 44100 Hz");

        // These are more notes than the pattern can have sent ahead.
        using var notes = new NoteSubscriber(server);
        Assert.All(notes.NextHz(count: 6), hz => Assert.Equal(262, hz));
    }

    [Needs("jackd", "sh")]
    public void A_server_can_be_stopped_while_jack_is_frozen()
    {
        using var jack = new JackServer();
        using var server = Serve(jack);
        jack.Signal("STOP");
        try
        {
            server.Signal("host_pid", "TERM");

            server.Process.Finish();
        }
        finally
        {
            jack.Signal("CONT");
        }
    }

    [Needs("jackd")]
    public void When_jack_returns_at_a_rate_that_cannot_be_played_the_server_says_so()
    {
        using var jack = new JackServer();
        using var server = Serve(jack);

        jack.Dispose();
        using var again = new JackServer(384000, 4096, jack.Name);

        server.Process.WaitForOutput("waiting for the sound output: the output runs at 384000 Hz");
        Assert.Equal(128, server.Client.Ask("tuning/keys").Count);
    }

    [Needs("pulseaudio", "pactl", "parec")]
    public void The_system_output_plays_through_pulseaudio()
    {
        using var pulse = new PulseServer();
        using var server = new LiveServer(["--audio", "system", "--block", "2048"], ("PULSE_SERVER", pulse.Address));
        server.Client.Send("/note/on", 69, 127, "voice", "sine");
        Wait.Until(() => server.Stat("peak_left") > 0);
        var path = scratch.Write("heard.wav", "");
        using (pulse.Start("parec", "-d", "sink.monitor", "--file-format=wav", "--latency-msec=50", path))
            Wait.Until(() => new FileInfo(path).Length > 200_000);

        // A busy machine may break the sound, which blurs its pitch.
        Assert.InRange(Sound.Read(path).PitchNear(440), 435, 445);
        Assert.Equal(0, server.Stat("callback_allocated_bytes"));
    }

    [Fact]
    public void The_counts_are_all_there()
    {
        using var server = new LiveServer();
        using var stats =
            JsonDocument.Parse(LiveServer.Run("query", "server/stats", $"{server.Port}", "--json").Output);

        Assert.Superset(
            new HashSet<string>
            {
                "voices", "frames", "dropouts", "callback_allocated_bytes", "gc_pause_ms", "late_bundles",
                "worker_pid", "real_time",
            },
            stats.RootElement.EnumerateObject().Select(field => field.Name).ToHashSet());
    }

    [Fact]
    public void A_port_in_use_is_named()
    {
        using var server = new LiveServer();

        var (exitCode, _, errors) = LiveServer.Run("serve", "--audio", "null", "--port", $"{server.Port}");

        Assert.Equal(1, exitCode);
        Assert.Contains($"port {server.Port} is in use", errors);
    }

    [Theory]
    [InlineData("serve --state ", "'' is not a file name")]
    [InlineData("serve --record ", "'' is not a file name")]
    [InlineData("render piece.js -o ", "'' is not a file name")]
    [InlineData("serve --state .", ".: is a folder, not a file")]
    public void A_name_that_can_be_no_file_is_refused(string command, string cause)
    {
        var (exitCode, _, errors) = LiveServer.Run(command.Split(' '));

        Assert.Equal((1, $"error: {cause}"), (exitCode, errors.TrimEnd()));
    }

    public void Dispose() => scratch.Dispose();

    private static LiveServer Serve(JackServer jack, params string[] options) =>
        new(["--audio", "jack", .. options], (JackServer.Variable, jack.Name));

    private Sound Heard(JackServer jack, int seconds = 1)
    {
        var path = scratch.PathOf("heard.wav");
        jack.Run("jack_rec", "-f", path, "-d", $"{seconds}", "-B", "65536", "livescales:out_1");
        return Sound.Read(path).From(0.25);
    }
}
