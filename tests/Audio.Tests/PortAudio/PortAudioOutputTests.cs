using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Audio.PortAudio;
using LiveScales.Theory;

namespace LiveScales.Audio.Tests.PortAudio;

/// <summary>These tests play through the real PortAudio and ALSA, to an ALSA device that ends in a null sink.</summary>
[Collection(NativeEnvironment.Collection)]
public sealed class PortAudioOutputTests : IDisposable
{
    /// <summary>This is ALSA's order of six channels, so that the sink has nothing to reorder.</summary>
    private const string Layout = "front-left,front-right,rear-left,rear-right,front-center,lfe";

    private const int Channels = 6;

    private readonly Scratch scratch = new();

    [Needs("pulseaudio", "pactl", Library = "libportaudio.so.2")]
    public void Six_channels_keep_the_contract()
    {
        using var server = StartHall();
        using var output = Open(new AudioRequest(AudioKind.System, "hall", 48000, 1024, Channels));
        Assert.Equal("hall (PortAudio, ALSA)", output.Description);
        OutputContract.Check(output, Channels);
    }

    [Needs("pulseaudio", "pactl", "parec", Library = "libportaudio.so.2")]
    public void Each_channel_reaches_the_channel_of_its_number_until_the_device_goes()
    {
        using var server = StartHall();
        using var output = Open(new AudioRequest(AudioKind.System, "hall", 48000, 4096, Channels));
        var probe = new ProbeSource();
        output.Start(probe);
        Wait.Until(() => probe.Frames > 48000);

        var heard = Listen(server);

        Assert.InRange(Ramp.CountBreaks(heard, Channels), 0, heard.Length / Channels / 50);
        Assert.False(output.IsLost);
        server.Stop();
        Wait.Until(() => output.IsLost);
    }

    [Needs("pulseaudio", "pactl", Library = "libportaudio.so.2")]
    public void A_device_that_is_absent_or_may_mix_is_refused()
    {
        using var server = StartHall();

        var absent = Assert.Throws<IOException>(() => Open(new(AudioKind.System, "Fireface", Channels: 4)));
        var unnamed = Assert.Throws<InputException>(() => Open(new(Channels: 4)));

        Assert.Equal("there is no sound device 'Fireface'; present: 'hall', 'default'", absent.Message);
        Assert.StartsWith("no sound card is free to play 4 channels", unnamed.Message);
    }

    [Fact]
    public void With_no_device_named_only_a_sound_card_that_leaves_no_doubt_is_chosen()
    {
        List<PortAudioDevice> devices =
        [
            new(0, "Laptop (hw:0,0)", 2), new(1, "Quad (hw:1,0)", 4), new(2, "Octo (hw:2,0)", 8),
            new(3, "default", 128),
        ];

        Assert.Equal("Octo (hw:2,0)", PortAudioDevice.OnlyCardFor(6, devices).Name);
        Assert.Equal(
            "several sound cards have 4 channels, so give --device: 'Quad (hw:1,0)', 'Octo (hw:2,0)'",
            Assert.Throws<InputException>(() => PortAudioDevice.OnlyCardFor(4, devices)).Message);
        Assert.Equal(
            "there is no sound device", Assert.Throws<IOException>(() => PortAudioDevice.OnlyCardFor(4, [])).Message);
    }

    public void Dispose()
    {
        NativeEnvironment.Set("ALSA_CONFIG_PATH", "");
        scratch.Dispose();
    }

    private static IAudioOutput Open(AudioRequest request) => AudioOutputs.Open(request, Assert.Fail);

    /// <summary>Makes the sink a device of ALSA, and hides every other way to it.</summary>
    private PulseServer StartHall()
    {
        var server = new PulseServer();
        server.Run("pactl", "load-module", "module-null-sink", "sink_name=hall", "format=float32le", "rate=48000",
            "norewinds=1", $"channels={Channels}", $"channel_map={Layout}");
        // PortAudio 19.6 aborts if ALSA has no device called default, as every real system has.
        var configuration = $$"""
            pcm.hall { type pulse server "{{server.Address}}" device "hall" }
            pcm.default { type pulse server "{{server.Address}}" device "sink" }
            """;
        NativeEnvironment.Set("ALSA_CONFIG_PATH", scratch.Write("alsa.conf", configuration));
        NativeEnvironment.Set("PULSE_SERVER", $"unix:{scratch.PathOf("absent")}");
        NativeEnvironment.Set(JackServer.Variable, $"absent-{Guid.NewGuid():N}");
        return server;
    }

    private float[] Listen(PulseServer server)
    {
        var path = scratch.Write("heard.raw", "");
        using (server.Start("parec", "-d", "hall.monitor", "--format=float32le", "--rate=48000",
            $"--channels={Channels}", $"--channel-map={Layout}", "--latency-msec=50", path))
        {
            Wait.Until(() => new FileInfo(path).Length > 24000 * Channels * sizeof(float));
        }

        var samples = MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(path));
        return samples[..(samples.Length / Channels * Channels)].ToArray();
    }
}
