using LiveScales.Audio;
using LiveScales.Audio.Outputs;
using NAudio.Wave;

namespace LiveScales.Host.Tests.Audio;

[Collection(NativeEnvironment.Collection)]
public class JackOutputTests
{
    internal static IAudioOutput Open(JackServer server, string? device = null)
    {
        NativeEnvironment.Set(JackServer.Variable, server.Name);
        return AudioOutputs.Open(new AudioRequest(AudioKind.Jack, device), Assert.Fail);
    }

    [Needs("jackd")]
    public void It_keeps_the_contract_at_the_rate_of_the_server()
    {
        using var server = new JackServer(44100, 512);
        using var output = Open(server);
        Assert.Equal((44100, 512), (output.SampleRate, output.BlockFrames));
        Probe.CheckContract(output);
    }

    [Needs("jackd", "jack_rec")]
    public void Both_channels_reach_the_speakers_unbroken()
    {
        using var scratch = new Scratch();
        using var server = new JackServer();
        using var output = Open(server);
        output.Start(new Probe());
        Assert.True(server.IsConnected("livescales:out_1", "system:playback_1"));
        Assert.True(server.IsConnected("livescales:out_2", "system:playback_2"));

        var path = scratch.PathOf("heard.wav");
        server.Run("jack_rec", "-f", path, "-d", "1", "-b", "32", "-B", "65536",
            "livescales:out_1", "livescales:out_2");
        using var reader = new WaveFileReader(path);
        var samples = new float[reader.SampleCount * 2];
        reader.ToSampleProvider().Read(samples);
        Assert.Equal(0, Probe.BreaksIn(samples[24000..], 1e-6f));
    }

    [Needs("jackd", "jack_midiseq", "jack_midi_dump")]
    public void Midi_keeps_its_frames_and_a_source_that_leaves_ends_with_a_reset()
    {
        using var server = new JackServer();
        using var output = Open(server);
        var probe = new Probe();
        output.Start(probe);
        using var monitor = server.Start("stdbuf", "-oL", "jack_midi_dump");
        using var keys = server.Start("jack_midiseq", "keys", "5000", "0", "60", "1234");
        server.Connect("livescales:midi_out", "midi-monitor:input");
        server.Connect("keys:out", "livescales:midi_in");
        Wait.Until(() => probe.Midi.Length >= 6 && monitor.Output.Contains("91 45 33", StringComparison.Ordinal));

        var notes = probe.Midi.SkipWhile(message => message.Status != 0x90).ToArray();
        Assert.Equal([0, 1234, 5000, 6234], notes[..4].Select(message => message.Frame - notes[0].Frame));
        Assert.DoesNotContain(notes, message => message.Status == 0xFF);
        keys.Dispose();
        Wait.Until(() => probe.Midi[^1].Status == 0xFF);
        Assert.Equal((0, 0), (output.AllocatedBytes, probe.MethodsCompiledOnAudioThread));
    }

    [Needs("jackd")]
    public void A_server_that_goes_is_noticed_and_can_be_joined_again_at_another_rate()
    {
        using var server = new JackServer();
        using (var output = Open(server))
        {
            output.Start(new Probe());
            server.Dispose();
            Wait.Until(() => output.IsLost);
        }

        Assert.Equal("no JACK server is running", Assert.Throws<IOException>(() => Open(server)).Message);
        using var again = new JackServer(96000, name: server.Name);
        using var resumed = Open(again);
        var probe = new Probe();
        resumed.Start(probe);
        Wait.Until(() => probe.Frames > 0);
        Assert.Equal(96000, resumed.SampleRate);
    }

    [Needs("jackd")]
    public void An_absent_device_lists_those_present()
    {
        using var server = new JackServer();
        var error = Assert.Throws<IOException>(() => Open(server, "mixer"));
        Assert.Equal("there is no JACK client 'mixer'; present: 'system'", error.Message);
    }
}
