using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Theory;

namespace LiveScales.Audio.Tests.Pulse;

[Collection(NativeEnvironment.Collection)]
public class PulseOutputTests
{
    private const string Quad = "front-left,front-right,rear-left,rear-right";

    [Needs("pulseaudio", "pactl")]
    public void Four_channels_on_the_default_device_keep_the_contract()
    {
        using var server = new PulseServer();
        AddHall(server, Quad);
        server.Run("pactl", "set-default-sink", "hall");
        using var output = Open(server, new AudioRequest(Channels: 4));
        Assert.Equal("Hall (PulseAudio)", output.Description);
        OutputContract.Check(output, channels: 4);
    }

    [Needs("pulseaudio", "pactl", "parec")]
    public void Each_of_32_channels_reaches_the_channel_of_its_number()
    {
        var layout = string.Join(',', Enumerable.Range(0, 32).Select(channel => $"aux{channel}"));

        var heard = Heard(layout, channels: 32);

        Assert.InRange(Ramp.CountBreaks([.. heard.SelectMany(frame => frame)], 32), 0, heard.Length / 50);
    }

    [Needs("pulseaudio", "pactl", "parec")]
    public void A_surround_device_gets_the_channels_in_order_and_silence_on_the_rest()
    {
        var heard = Heard("front-left,front-right,front-center,lfe,rear-left,rear-right", channels: 4);

        Assert.InRange(Ramp.CountBreaks([.. heard.SelectMany(frame => frame[..4])], 4), 0, heard.Length / 50);
        Assert.Equal(0, heard.Max(frame => Math.Abs(frame[4]) + Math.Abs(frame[5])));
    }

    [Needs("pulseaudio", "pactl")]
    public void A_device_with_too_few_channels_is_refused_and_not_replaced_by_the_null_output()
    {
        using var server = new PulseServer();
        var error = Assert.Throws<InputException>(() => Open(server, new AudioRequest(Channels: 4)));
        Assert.Equal("--channels is 4, and the sound device 'TestSpeakers' has only 2", error.Message);
    }

    [Needs("pulseaudio", "pactl")]
    public void An_absent_device_lists_those_present()
    {
        using var server = new PulseServer();
        var error = Assert.Throws<IOException>(() => Open(server, new(AudioKind.System, "Fireface", Channels: 4)));
        Assert.Equal("there is no sound device 'Fireface'; present: 'TestSpeakers'", error.Message);
    }

    [Needs("pulseaudio", "pactl")]
    public void An_unplugged_default_device_is_lost_and_its_sound_does_not_move_to_the_stereo_one()
    {
        using var server = new PulseServer();
        var module = AddHall(server, Quad);
        server.Run("pactl", "set-default-sink", "hall");
        using var output = Playing(Open(server, new AudioRequest(Channels: 4)));

        server.Run("pactl", "unload-module", module);

        Wait.Until(() => output.IsLost);
        Assert.Equal("", server.Run("pactl", "list", "short", "sink-inputs"));
    }

    [Needs("pulseaudio", "pactl")]
    public void A_server_that_goes_is_noticed()
    {
        using var server = new PulseServer();
        AddHall(server, Quad);
        using var output = Playing(Open(server, new AudioRequest(AudioKind.System, "hall", Channels: 4)));
        server.Stop();
        Wait.Until(() => output.IsLost);
    }

    /// <summary>Adds a sink, and gives the number of its module.</summary>
    private static string AddHall(PulseServer server, string layout) => server.Run(
        "pactl", "load-module", "module-null-sink", "sink_name=hall", "format=float32le", "rate=48000", "norewinds=1",
        $"channels={layout.Split(',').Length}", $"channel_map={layout}", "sink_properties=device.description=Hall");

    private static IAudioOutput Open(PulseServer server, AudioRequest request)
    {
        NativeEnvironment.Set(JackServer.Variable, $"absent-{Guid.NewGuid():N}");
        NativeEnvironment.Set("PULSE_SERVER", server.Address);
        return AudioOutputs.Open(request, Assert.Fail);
    }

    /// <summary>Plays so many channels of the ramp to a sink, and gives the frames that arrive there.</summary>
    private static float[][] Heard(string layout, int channels)
    {
        using var server = new PulseServer();
        using var scratch = new Scratch();
        AddHall(server, layout);
        var sinkChannels = layout.Split(',').Length;
        var path = scratch.Write("heard.raw", "");
        using var output = Playing(Open(server, new AudioRequest(AudioKind.System, "Hall", 48000, 2048, channels)));
        using (server.Start("parec", "-d", "hall.monitor", "--format=float32le", "--rate=48000",
            $"--channels={sinkChannels}", $"--channel-map={layout}", "--latency-msec=50", path))
        {
            Wait.Until(() => new FileInfo(path).Length > 24000 * sinkChannels * sizeof(float));
        }

        var samples = MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(path)).ToArray();
        return [.. samples.Chunk(sinkChannels).Where(frame => frame.Length == sinkChannels)];
    }

    private static IAudioOutput Playing(IAudioOutput output)
    {
        var probe = new ProbeSource();
        output.Start(probe);
        Wait.Until(() => probe.Frames > 12000);
        Assert.False(output.IsLost);
        return output;
    }
}
