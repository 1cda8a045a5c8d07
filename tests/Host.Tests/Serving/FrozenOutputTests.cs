using System.Text.Json;

namespace LiveScales.Host.Tests.Serving;

/// <summary>These tests freeze a real JACK server under the whole program.</summary>
[Collection(NativeEnvironment.Collection)]
public sealed class FrozenOutputTests
{
    [Needs("jackd", "jack_midiseq", "sh")]
    public void A_frozen_jack_is_stood_in_for_until_it_wakes_or_is_replaced_and_cannot_hold_up_the_exit()
    {
        using var jack = new JackServer();
        using var keys = jack.Start("jack_midiseq", "keys", "48000000", "0", "60", "1");
        Wait.Until(() => jack.Run("jack_lsp").Contains("keys:out"));
        using var server = new LiveServer(["--audio", "jack", "--midi", "keys"], (JackServer.Variable, jack.Name));
        jack.Connect("livescales:out_1", "system:playback_2");

        WhileFrozen(jack, server, () =>
        {
            server.Client.Send("/panic");
            server.Client.Send("/note/play", "key", 69, "dur", 3, "release", 0);
            Wait.Until(() => server.Stat("voices") > 0);
            Wait.Until(() => server.Stat("voices") == 0);
        });
        Wait.Until(() => !IsLost(server));
        var lostSeconds = server.Stat("output_lost_seconds");
        server.LetPlay(0.2);
        Assert.InRange(lostSeconds, 3.5, double.MaxValue);
        Assert.Equal(lostSeconds, server.Stat("output_lost_seconds"));
        Assert.True(jack.IsConnected("livescales:out_1", "system:playback_2"));
        Wait.Until(() => server.Process.Output.Split("keys:out is open").Length > 2);
        Assert.True(jack.IsConnected("keys:out", "livescales:midi_in"));

        WhileFrozen(jack, server, () => jack.Signal("KILL"));
        using var again = new JackServer(44100, 512, jack.Name);
        Wait.Until(() => server.Process.Output.Contains("is back: JACK, 44100 Hz"));
        Assert.Equal((0, 0), (server.Stat("callback_allocated_bytes"), server.Stat("callback_compilations")));

        WhileFrozen(again, server, () =>
        {
            server.Signal("host_pid", "TERM");
            Assert.Contains("The sound output does not answer", server.Process.Finish());
        });
        Assert.DoesNotContain("or the disk does not answer", server.Process.Output);
    }

    private static void WhileFrozen(JackServer jack, LiveServer server, Action action)
    {
        jack.Signal("STOP");
        try
        {
            Wait.Until(() => IsLost(server) && server.Process.Output.Contains("output has stopped (JACK)"));
            action();
        }
        finally
        {
            jack.Signal("CONT");
        }
    }

    private static bool IsLost(LiveServer server)
    {
        using var stats = JsonDocument.Parse((string)server.Client.Ask("server/stats")[0]!);
        return stats.RootElement.GetProperty("output_lost").GetBoolean();
    }
}
