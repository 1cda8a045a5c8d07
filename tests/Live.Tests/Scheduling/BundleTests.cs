using LiveScales.Engine.Blocks;
using LiveScales.Osc;

namespace LiveScales.Live.Tests.Scheduling;

public class BundleTests
{
    private static readonly byte[] Blip = OscLine.Encode("/note/play freq 1000 voice sine attack 0 dur 0.01 release 0");

    [Fact]
    public void Nested_bundles_each_start_on_their_own_sample()
    {
        var host = new SimulatedHost();
        OscTime At(int frame) => default(OscTime).Plus((double)frame / SimulatedHost.Rate);

        host.Send(OscPacket.Bundle(
            At(4801), OscPacket.Bundle(At(12345), Blip), Blip, OscPacket.Bundle(At(9007), Blip)));

        // The simulated clock does not look ahead, so the blocks are of one frame. A sine's first sample is 0.
        var output = new AudioBuffer(AudioBuffer.Stereo, 13000).Block;
        for (var frame = 0; frame < output.Frames; frame++)
        {
            host.Instrument.Tick();
            host.Instrument.Synth.Render(output.Slice(frame, 1));
        }
        Assert.Equal([4802, 9008, 12346], new Sound([.. output[0]], [.. output[1]], SimulatedHost.Rate).Onsets());
    }

    [Fact]
    public void A_queued_note_takes_the_tuning_of_the_moment_when_it_sounds()
    {
        var host = new SimulatedHost();
        host.SendIn(0.2, OscLine.Encode("/note/play key 67 voice sine"));
        host.Play(0.1);

        host.Send("/tuning/edo", 19);

        host.Play(0.5).From(0.15).HasPitches(0.01, Sound.StepHz(7, 19));
    }

    [Fact]
    public void Panic_drops_what_is_queued()
    {
        var host = new SimulatedHost();
        host.SendIn(0.001, Blip);
        host.SendIn(0.2, Blip);

        host.Send("/panic");

        Assert.Equal(0, host.Play(0.3).Peak);
    }

    [Theory]
    [InlineData(500)]
    [InlineData(5000)]
    public void A_full_schedule_refuses_notes_but_loses_no_release(int releases)
    {
        var host = new SimulatedHost();
        host.Send("/note/on", 60, 100);
        for (var note = 0; note < 2000; note++)
            host.SendIn(0.1, Blip);
        Assert.Contains("too many messages are scheduled", host.ReplyLines()[0]);

        for (var other = 0; other < releases; other++)
            host.SendIn(0.1, OscLine.Encode("/note/off 61"));
        host.SendIn(0.2, OscLine.Encode("/note/off 60"));
        host.Play(0.6);

        Assert.Equal((0, 0), (host.Voices, host.ReplyLines().Count));
    }

    [Fact]
    public void Playing_retuning_and_mistakes_make_no_garbage()
    {
        string[] messages =
        [
            "/note/on 60 100 vowel altoO", "/note/play degree 3 id 1 unison 3", "/note/set 1 degree 4",
            "/set vibrato 20", "/midi 144 64 90 176 1 64 224 0 90", "/tuning/edo 19", "/tuning/cents 400 700 1200",
            "/tuning/ratios 9/8 5/4 3/2 2", "/tuning/name just", "/tuning/root 69 440", "/tuning/glide 0.1",
            "/tuning/morph 0.3", "/tuning/morph 0.5 12 just", "/tuning/divisions 15.5", "/tuning/period 2.1",
            "/tuning/generator 696", "/tuning/adaptive 0.7 7", "/scale/name dorian", "/scale/set 0 2 5",
            "/scale/name rast", "/scale/use rast", "/scale/toggle 1", "/tuning/step 4 9/8", "/scale/move 1 60",
            "/scale/drop 60",
            "/scale/mode 2", "/scale/brighter", "/scale/darker", "/scale/saturate 1.2", "/scale/pitches 0 1.5 4.2",
            "/volume 0.5", "/reverb 2", "/delay 0.2 0.3", "/envelope/set e 1 -1 0 1 0.1 0", "/keyboard/layout white",
            "/query/server/stats", "/nothing", "/tuning/edo 0", "/set vowl 1", "/note/off 60", "/panic",
        ];
        var packets = Array.ConvertAll(messages, OscLine.Encode);

        Assert.Equal(0, new SimulatedHost().GarbageOf(
            [.. packets, OscPacket.Bundle(default(OscTime).Plus(20), Blip), packets[0][..^3]]));
    }
}
