using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;

namespace LiveScales.Audio.Tests.Sdl;

[Collection(NativeEnvironment.Collection)]
public class SdlOutputTests
{
    [Needs("pulseaudio", "pactl")]
    public void Without_jack_auto_takes_the_system_output_and_keeps_the_contract()
    {
        using var server = new PulseServer();
        using var output = Open(server, new AudioRequest());
        Assert.Equal("TestSpeakers (SDL3, pulseaudio)", output.Description);
        OutputContract.Check(output);
    }

    [Needs("pulseaudio", "pactl", "parec")]
    public void Both_channels_reach_a_device_named_in_part()
    {
        using var server = new PulseServer();
        using var output = Open(server, new AudioRequest(AudioKind.System, "speak", BlockFrames: 4096));
        AssertRampIsHeard(server, output, "sink", "front-left,front-right");
    }

    [Needs("pulseaudio", "pactl", "parec")]
    public void Each_of_1_4_or_6_channels_reaches_its_own_speaker()
    {
        string[] layouts =
        [
            "mono",
            "front-left,front-right,rear-left,rear-right",
            "front-left,front-right,front-center,lfe,rear-left,rear-right",
        ];
        foreach (var layout in layouts)
        {
            var channels = layout.Split(',').Length;
            using var server = new PulseServer();
            server.Run("pactl", "load-module", "module-null-sink", "sink_name=hall", "format=float32le", "rate=48000",
                $"channels={channels}", $"channel_map={layout}", "norewinds=1",
                "sink_properties=device.description=Hall");
            using var output = Open(server, new AudioRequest(AudioKind.System, "Hall", 48000, 4096, channels));
            AssertRampIsHeard(server, output, "hall", layout);
        }
    }

    [Needs("pulseaudio", "pactl")]
    public void An_absent_device_lists_those_present_instead_of_falling_back()
    {
        using var server = new PulseServer();
        var error = Assert.Throws<IOException>(() => Open(server, new AudioRequest(Device: "Fireface")));
        Assert.Contains("no sound device 'Fireface'; present: 'TestSpeakers'", error.Message);
    }

    [Needs("pulseaudio", "pactl")]
    public void An_unplugged_device_is_lost()
    {
        using var server = new PulseServer();
        server.Run("pactl", "load-module", "module-null-sink", "sink_name=usb", "norewinds=1",
            "sink_properties=device.description=Interface");
        using var output = Playing(Open(server, new AudioRequest(AudioKind.System, "Interface")));
        server.Run("pactl", "unload-module", "2");
        Wait.Until(() => output.IsLost);
    }

    [Needs("pulseaudio", "pactl")]
    public void A_server_that_goes_is_noticed_and_the_next_one_plays()
    {
        for (var round = 0; round < 2; round++)
        {
            using var server = new PulseServer();
            using var output = Playing(Open(server, new AudioRequest(AudioKind.System)));
            server.Stop();
            Wait.Until(() => output.IsLost);
        }
    }

    [Needs("sh")]
    public void A_dummy_driver_is_no_sound_device()
    {
        NativeEnvironment.Set(JackServer.Variable, $"absent-{Guid.NewGuid():N}");
        NativeEnvironment.Set("SDL_AUDIO_DRIVER", "dummy");
        List<string> said = [];
        using var output = AudioOutputs.Open(new AudioRequest(), said.Add);
        Assert.Equal("null output", output.Description);
        Assert.Contains("no sound device", Assert.Single(said));
        Assert.Throws<IOException>(() => AudioOutputs.Open(new AudioRequest(AudioKind.System), said.Add));
    }

    private static IAudioOutput Open(PulseServer server, AudioRequest request)
    {
        NativeEnvironment.Set(JackServer.Variable, $"absent-{Guid.NewGuid():N}");
        NativeEnvironment.Set("SDL_AUDIO_DRIVER", "pulseaudio");
        NativeEnvironment.Set("PULSE_SERVER", server.Address);
        return AudioOutputs.Open(request, Assert.Fail);
    }

    private static void AssertRampIsHeard(PulseServer server, IAudioOutput output, string sink, string layout)
    {
        using var scratch = new Scratch();
        var channels = layout.Split(',').Length;
        var path = scratch.Write("heard.raw", "");
        Playing(output);
        using (server.Start("parec", "-d", $"{sink}.monitor", "--format=float32le", "--rate=48000",
            $"--channels={channels}", $"--channel-map={layout}", "--latency-msec=50", path))
        {
            Wait.Until(() => new FileInfo(path).Length > 48000 * channels * sizeof(float));
        }

        // A busy machine may break the sound a few times; a lost or repeated frame in each block would break it often.
        var samples = MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(path)).ToArray();
        Assert.InRange(Ramp.CountBreaks(samples, channels), 0, samples.Length / channels / 50);
    }

    private static IAudioOutput Playing(IAudioOutput output)
    {
        var probe = new ProbeSource();
        output.Start(probe);
        Wait.Until(() => probe.Frames > 4800);
        Assert.False(output.IsLost);
        return output;
    }
}
