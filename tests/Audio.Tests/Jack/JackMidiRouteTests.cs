using LiveScales.Audio.Jack;
using LiveScales.Audio.Outputs;
using LiveScales.Midi;
using LiveScales.Midi.Ports;
using LiveScales.Midi.Routes;

namespace LiveScales.Audio.Tests.Jack;

[Collection(NativeEnvironment.Collection)]
public class JackMidiRouteTests : IMidiInputListener
{
    private const string MidiIn = "livescales:midi_in";

    [Needs("jackd", "jack_midiseq", "jack_alias")]
    public void Auto_connects_hardware_even_when_late_or_replugged_but_no_program_or_through_port()
    {
        using var server = new JackServer();
        using var output = JackOutputTests.Open(server);
        var probe = new ProbeSource();
        output.Start(probe);
        using var sequencer = server.Start("jack_midiseq", "sequencer", "4800", "0", "60", "2400");
        using var loop = Hardware("loop");
        server.Run("jack_alias", "loop:capture", "alsa_pcm:Midi-Through/midi_playback_1");
        using var inputs = Start("auto", output);
        Assert.Empty(inputs.Names);

        for (var round = 1; round <= 2; round++)
        {
            using (Hardware("piano"))
            {
                Wait.Until(() => server.IsConnected("piano:capture", MidiIn) && inputs.Names.Count > 0);
                Assert.Equal(["piano:capture"], inputs.Names);
            }

            Wait.Until(() => probe.Midi.Length == round);
        }

        Assert.All(probe.Midi, message => Assert.Equal(ProbeSource.LostSource, message.Status));
    }

    [Needs("jackd", "jack_midiseq")]
    public void A_name_connects_a_program_but_never_our_own_output()
    {
        using var server = new JackServer();
        using var output = JackOutputTests.Open(server);
        var probe = new ProbeSource();
        output.Start(probe);
        using var sequencer = server.Start("jack_midiseq", "sequencer", "4800", "0", "60", "2400");
        server.Connect("sequencer:out", MidiIn);
        server.Run("jack_disconnect", "sequencer:out", MidiIn);
        var error = Assert.Throws<IOException>(() => Start("midi_out", output));
        Assert.EndsWith("present: 'sequencer:out'", error.Message);

        using var inputs = Start("out", output);
        Assert.Equal(["sequencer:out"], inputs.Names);
        Assert.True(server.IsConnected("sequencer:out", MidiIn));
    }

    void IMidiInputListener.Receive(int port, ReadOnlySpan<byte> message) => Assert.Fail("JACK's MIDI came twice");

    void IMidiInputListener.Opening(int port, string name)
    {
    }

    void IMidiInputListener.Closed(int port)
    {
    }

    private static JackClient Hardware(string name)
    {
        var client = new JackClient(name);
        client.Register("capture", LibJack.MidiType, LibJack.IsOutput | LibJack.IsPhysical);
        Assert.Equal(0, LibJack.jack_activate(client.Handle));
        return client;
    }

    private MidiInputs Start(string choice, IAudioOutput output) =>
        MidiInputs.Start(choice, this, _ => { }, () => AudioOutputs.MidiRouteOf(output), new SystemRoutes([]));
}
