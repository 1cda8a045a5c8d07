using LiveScales.Midi.Ports;
using LiveScales.Midi.Routes;

namespace LiveScales.Midi.Tests;

/// <summary>RtMidi's JACK driver stands in for CoreMIDI and ALSA, behind the same C API.</summary>
[Collection(NativeEnvironment.Collection)]
public class RtMidiTests
{
    [NeedsRtMidi]
    public void A_late_keyboard_is_heard_closed_when_it_leaves_and_heard_when_it_returns()
    {
        using var server = Server();
        var listener = new RecordingListener();
        var routes = new SystemRoutes(new RtMidiRoute(RtMidiApi.Jack));
        using var inputs = MidiInputs.Start("auto", listener, listener.Reports.Enqueue, system: routes);
        Assert.Empty(inputs.Names);
        foreach (var key in new[] { 60, 62 })
        {
            using (server.Start("jack_midiseq", "keys", "4800", "0", $"{key}", "2400"))
            {
                Wait.Until(() => listener.Received.Contains($"2:90{key:X2}40") && inputs.Names.Count > 0);
                Assert.Equal(["keys:out"], inputs.Names);
            }

            Wait.Until(() => listener.Received.Last() == "2:closed");
        }
    }

    [NeedsRtMidi]
    public void An_output_delivers_sysex_and_is_never_listed_as_a_source()
    {
        using var server = Server();
        using var monitor = server.Start("stdbuf", "-oL", "jack_midi_dump");
        using var route = new RtMidiRoute(RtMidiApi.Jack);
        Wait.Until(() => route.Destinations().Count > 0);
        using var output = MidiOutputs.Open("monitor", [route]);
        server.Connect("livescales-midi:out", "midi-monitor:input");
        output.Send([0xF0, 0x7E, 0x01, 0xF7]);
        Wait.Until(() => monitor.Output.Contains("f0 7e 01 f7", StringComparison.Ordinal));
        Assert.Empty(route.Sources());
        route.Fingerprint();
        Assert.Equal(0, Allocation.Of(() => route.Fingerprint()));
    }

    private static JackServer Server()
    {
        var server = new JackServer();
        NativeEnvironment.Set(JackServer.Variable, server.Name);
        return server;
    }

    private sealed class NeedsRtMidiAttribute : FactAttribute
    {
        public NeedsRtMidiAttribute() =>
            Skip = new NeedsAttribute("jackd", "stdbuf").Skip ?? (RtMidi.TryLoad() ? null : "RtMidi is not installed");
    }
}
