using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Settings;
using LiveScales.Live.MidiOut;

namespace LiveScales.Live.Tests.Playback;

/// <summary>A device that returns at another rate needs a new engine, which must be given the whole state.</summary>
public class NewEngineTests
{
    private const string Effects = "/set reverb 1 delay 1";

    /// <summary>Each row has a name, and a setting that is heard in <see cref="Perform"/>.</summary>
    private static readonly Dictionary<string, string> Settings = new()
    {
        [nameof(SettingGroups.Volume)] = "/volume 0.5",
        [nameof(PartSettingGroups.GlideSeconds)] = "/tuning/glide 1",
        [nameof(PartSettingGroups.Adaptive)] = "/tuning/adaptive 1",
        [nameof(SettingGroups.Reverb)] = "/reverb 9 0.9",
        [nameof(SettingGroups.Delay)] = "/delay 0.05",
        [nameof(PartSettingGroups.Bend)] = "/keyboard/bend 12",
        [nameof(PartSettingGroups.IsMono)] = "/keyboard/mono 1",
        [nameof(PartSettingGroups.MpeChannels)] = "/keyboard/mpe 15",
        [nameof(PartSettingGroups.ChannelShift)] = "/keyboard/channels 1",
        [nameof(PartSettingGroups.MappedControllers)] = "/midi/map 64 /tuning/glide 0.05 0.05",
        [nameof(PartSettingGroups.Mix)] = "/part/main/mix level 0.5",
        [nameof(PartSettingGroups.Zone)] = "/part/main/keys low 100",
        [nameof(PartSettingGroups.FollowsTuning)] =
            "/parts/add layer; /part/layer/keys; /part/layer/tuning/edo 7; /part/layer/set voice saw",
        ["keys that SysEx retuned in main"] =
            $"/parts/add layer; /part/layer/keys; /midi {SysEx(67)}; /part/layer/midi {SysEx(64)}",
        ["keys that a part gave up"] = $"/parts/add layer; /part/layer/keys; /part/layer/midi {SysEx(67)}; "
            + $"/part/layer/follow; /part/layer/midi {SysEx(64)}",
        ["tuning"] = "/tuning/edo 19",
        ["defaults"] = "/set voice saw",
        ["vowel"] = "/formant/set hum 250 1100 2200 3300 4400 1 0.5 0 0 0 0.2 0.1 0.1 0.1 0.1; /set vowel hum",
        ["envelope"] = "/envelope/set swell 1 -1 0 1 0.1 2 0 0.1 0; /set levelEnv swell",
    };

    public static TheoryData<string> Names => [.. Settings.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_new_engine_sounds_as_the_old_one_would_have(string name)
    {
        var expected = Perform(HostWith($"{Effects}; {Settings[name]}"));
        var moved = HostWith($"{Effects}; {Settings[name]}");

        moved.Instrument.MoveTo(new Synth(SimulatedHost.Rate, voices: 64));

        Assert.InRange(expected.DistanceFrom(Perform(moved)), 0, 1e-6);
        Assert.True(expected.DistanceFrom(Perform(HostWith(Effects))) > 1e-3, "The setting is not heard.");
    }

    [Fact]
    public void Every_group_of_settings_is_tried() => Assert.Equal(
        [nameof(SettingGroups.None), nameof(PartSettingGroups.MidiOut), nameof(PartSettingGroups.All)],
        Enum.GetNames<SettingGroups>().Concat(Enum.GetNames<PartSettingGroups>()).Except(Settings.Keys));

    [Fact]
    public void A_new_engine_plays_midi_out_in_the_chosen_mode()
    {
        var external = MoveAndListen(HostWith("/set midiOut 1; /tuning/edo 19; /midi/out channels 12 5"), key: 67);

        Assert.Equal(4, Assert.Single(external.KeysDown).Channel);
        Assert.Equal(0, external.Zone.Members);
        external.IsPlaying([60 + 7 * 12 / 19.0], cents: 0.08);
    }

    [Fact]
    public void A_new_engine_announces_no_mode_that_was_never_chosen() =>
        Assert.Empty(MoveAndListen(HostWith("/volume 0.5"), key: 67).Log);

    /// <summary>Gives the bytes that move a key to the pitch of key 70.</summary>
    private static string SysEx(int key) => $"240 127 127 8 2 0 1 {key} 70 0 0 247";

    private static SimulatedHost HostWith(string messages)
    {
        var host = new SimulatedHost();
        Send(host, messages);
        host.Instrument.Synth.Drain();
        return host;
    }

    private static void Send(SimulatedHost host, string messages)
    {
        foreach (var line in messages.Split(';'))
            host.Send(OscLine.Encode(line));
        Assert.Empty(host.ReplyLines());
    }

    /// <summary>Plays a chord on the second channel, and then bends, pedals and retunes it.</summary>
    private static Sound Perform(SimulatedHost host)
    {
        Send(host, "/midi 145 60 100 64 100 67 100 225 0 80 177 64 127 129 60 0");
        host.Play(0.1);
        Send(host, "/tuning/root 60 300");
        return host.Play(0.4);
    }

    private static ExternalSynth MoveAndListen(SimulatedHost host, int key)
    {
        const int Frames = 480;
        var synth = new Synth(44100, voices: 64);
        var outlet = new MidiOutRouter(synth);
        var external = new ExternalSynth();
        host.Instrument.MoveTo(synth);
        host.Send("/note/on", key, 100);
        synth.Render(new AudioBuffer(AudioBuffer.Stereo, Frames).Block);
        outlet.EndBlock(external, 0, Frames);
        return external;
    }
}
