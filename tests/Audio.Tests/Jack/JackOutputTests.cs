using LiveScales.Audio.Jack;
using LiveScales.Audio.Outputs;

namespace LiveScales.Audio.Tests.Jack;

[Collection(NativeEnvironment.Collection)]
public class JackOutputTests
{
    internal static IAudioOutput Open(
        JackServer server, string? device = null, int channels = 2, Action<string>? notify = null)
    {
        NativeEnvironment.Set(JackServer.Variable, server.Name);
        return AudioOutputs.Open(new AudioRequest(AudioKind.Jack, device, Channels: channels), notify ?? Assert.Fail);
    }

    [Needs("jackd")]
    public void It_keeps_the_contract_at_the_rate_of_the_server()
    {
        using var server = new JackServer(44100, 512);
        using var output = Open(server);
        Assert.Equal((44100, 512), (output.SampleRate, output.BlockFrames));
        OutputContract.Check(output);
    }

    [Needs("jackd", "jack_rec")]
    public void Both_channels_reach_the_speakers_unbroken()
    {
        using var server = new JackServer();
        using var output = Open(server);
        output.Start(new ProbeSource());
        Assert.True(server.IsConnected("livescales:out_1", "system:playback_1"));
        Assert.True(server.IsConnected("livescales:out_2", "system:playback_2"));

        AssertRampIsHeard(server, channels: 2);
    }

    [Needs("jackd", "jack_rec")]
    public void Each_of_1_4_6_or_32_channels_has_a_port_and_reaches_the_speaker_of_its_number()
    {
        using var server = new JackServer();
        NativeEnvironment.Set(JackServer.Variable, server.Name);
        using var mixer = Speakers("mixer", count: 4);
        foreach (var channels in new[] { 1, 4, 6, 32 })
        {
            List<string> said = [];
            using var output = Open(server, "mixer", channels, said.Add);
            output.Start(new ProbeSource());

            var expected = Enumerable.Range(1, channels)
                .Select(port => port <= 4 ? $"livescales:out_{port}\n   mixer:in_{port}" : $"livescales:out_{port}");
            Assert.Equal(string.Join('\n', expected), server.Run("jack_lsp", "-c", "livescales:out_"));
            AssertRampIsHeard(server, channels);
            var notice = $"--channels is {channels}, and the JACK device has only 4, "
                + "so the ports from out_5 on are not connected.";
            Assert.Equal(channels > 4 ? [notice] : [], said);
        }
    }

    [Needs("jackd")]
    public void Six_channels_keep_the_contract_and_a_lone_speaker_takes_only_the_main_pair()
    {
        using var server = new JackServer();
        NativeEnvironment.Set(JackServer.Variable, server.Name);
        using var speaker = Speakers("speaker", count: 1);
        List<string> said = [];
        using (var output = Open(server, "speaker", channels: 6, said.Add))
        {
            output.Start(new ProbeSource());
            Assert.Equal(
                "speaker:in_1\n   livescales:out_1\n   livescales:out_2", server.Run("jack_lsp", "-c", "speaker:"));
        }

        Assert.Contains("from out_3 on", Assert.Single(said));
        using var again = Open(server, channels: 6, notify: said.Add);
        OutputContract.Check(again, channels: 6);
    }

    [Needs("jackd")]
    public void Further_channels_do_not_spill_into_a_second_sound_card()
    {
        using var server = new JackServer();
        NativeEnvironment.Set(JackServer.Variable, server.Name);
        using var laptop = Speakers("laptop", count: 2, LibJack.IsPhysical);
        List<string> said = [];
        using var output = Open(server, channels: 4, notify: said.Add);
        output.Start(new ProbeSource());

        Assert.True(server.IsConnected("livescales:out_2", "system:playback_2"));
        Assert.Equal("laptop:in_1\nlaptop:in_2", server.Run("jack_lsp", "-c", "laptop:"));
        Assert.Contains("from out_3 on", Assert.Single(said));
    }

    [Needs("jackd", "jack_midiseq", "jack_midi_dump")]
    public void Midi_keeps_its_frames_and_a_source_that_leaves_is_reported()
    {
        using var server = new JackServer();
        using var output = Open(server);
        var probe = new ProbeSource();
        output.Start(probe);
        using var monitor = server.Start("stdbuf", "-oL", "jack_midi_dump");
        using var keys = server.Start("jack_midiseq", "keys", "5000", "0", "60", "1234");
        server.Connect("livescales:midi_out", "midi-monitor:input");
        server.Connect("keys:out", "livescales:midi_in");
        Wait.Until(() => probe.Midi.Length >= 6 && monitor.Output.Contains("91 45 33", StringComparison.Ordinal));

        var notes = probe.Midi.SkipWhile(message => message.Status != 0x90).ToArray();
        Assert.Equal([0, 1234, 5000, 6234], notes[..4].Select(message => message.Frame - notes[0].Frame));
        Assert.DoesNotContain(notes, message => message.Status == ProbeSource.LostSource);
        keys.Dispose();
        Wait.Until(() => probe.Midi[^1].Status == ProbeSource.LostSource);
        Assert.Equal((0, 0), (output.AllocatedBytes, probe.MethodsCompiledOnAudioThread));
    }

    [Needs("jackd")]
    public void A_server_that_goes_is_noticed_and_can_be_joined_again_at_another_rate()
    {
        using var server = new JackServer();
        using (var output = Open(server))
        {
            output.Start(new ProbeSource());
            server.Dispose();
            Wait.Until(() => output.IsLost);
        }

        Assert.Equal("no JACK server is running", Assert.Throws<IOException>(() => Open(server)).Message);
        using var again = new JackServer(96000, name: server.Name);
        using var resumed = Open(again);
        var probe = new ProbeSource();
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

    private static JackClient Speakers(string name, int count, nuint flags = 0)
    {
        var client = new JackClient(name);
        for (var port = 1; port <= count; port++)
            client.Register($"in_{port}", LibJack.AudioType, LibJack.IsInput | flags);
        Assert.Equal(0, LibJack.jack_activate(client.Handle));
        return client;
    }

    private static void AssertRampIsHeard(JackServer server, int channels)
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("heard.wav");
        var ports = Enumerable.Range(1, channels).Select(port => $"livescales:out_{port}");
        server.Run("jack_rec", ["-f", path, "-d", "1", "-b", "32", "-B", "65536", .. ports]);

        // The recorder's ports are connected one by one, so its first quarter of a second is passed over.
        Assert.Equal(0, Ramp.CountBreaks(WavFile.Read(path)[(12000 * channels)..], channels));
    }
}
