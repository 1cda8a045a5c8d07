using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Tests;

/// <summary>The host ends the notes that scripts leave behind, and nobody else's.</summary>
public sealed class ScriptNoteTests
{
    private static readonly Origin Script = new(new OscPeer(Routes.Worker, Port: Routes.ScriptPort));

    private readonly SimulatedHost host = new();

    public ScriptNoteTests()
    {
        host.Send("/parts/add", "bass");
        host.Send("/part/*/set", "release", 0.01);
    }

    [Theory]
    [InlineData("/note/on 60 100")]
    [InlineData("/note/play id 5 dur 0 degree 2")]
    [InlineData("/set dur 0;/note/play id 5")]
    [InlineData("/midi 146 60 100 64 100")]
    [InlineData("/midi 176 64 127;/note/on 60 100;/note/off 60")]
    [InlineData("/part/bass/note/on 60 100")]
    [InlineData("/part/*/note/on 60 100")]
    [InlineData("/note/on 60 100 part bass")]
    [InlineData("/note/play id 5 dur 0 part bass;/note/play id 5 dur 0")]
    [InlineData("/part/bass/note/play id 5 dur 0;/note/play id 5 dur 0;/note/release 5")]
    [InlineData("/part/bass/set dur 0;/part/bass/note/play id 5")]
    [InlineData("/part/bass/midi 178 64 127 146 60 100 60 0")]
    public void A_dead_workers_notes_end_even_if_they_had_not_begun(string messages)
    {
        FromWorker(messages, Script);
        Assert.NotEqual(0, VoicesLater());
        host.Instrument.ForgetWorker();
        Assert.Equal(0, VoicesLater());

        FromWorker(messages, Script with { Seconds = host.Instrument.Clock.Now + 0.2 });
        host.Instrument.ForgetWorker();
        Assert.Equal(0, VoicesLater());

        FromWorker(messages, Script);
        Assert.NotEqual(0, VoicesLater());
    }

    [Fact]
    public void Other_notes_outlive_the_worker()
    {
        FromWorker("/note/on 60 100;/note/on 62 100;/note/play id 5 dur 9", Script);
        FromWorker("/note/on 64 100;/note/play id 6 dur 0", new Origin(new OscPeer(Routes.FirstSocket, Port: 2)));
        host.Send("/note/on", 60, 100);
        host.Instrument.ReceiveMidi(port: 2, [0x90, 62, 100]);
        Assert.Equal(6, VoicesLater());
        host.Instrument.ForgetWorker();
        Assert.Equal(5, VoicesLater());
    }

    [Fact]
    public void A_replaced_patch_does_not_lift_a_key_that_a_client_also_holds()
    {
        host.Send("/note/on", 60, 100);
        FromWorker("/note/on 60 100;/note/on 62 100", Script);
        FromWorker("/midi 128 60 0;/midi 128 62 0", Script.AsServer() with { Seconds = 0.1 });
        Assert.Equal(1, VoicesLater());
        FromWorker("/midi 128 60 0", Script);
        Assert.Equal(0, VoicesLater());
    }

    [Fact]
    public void Each_part_has_keys_and_ids_of_its_own()
    {
        host.Send("/note/on", 60, 100);
        host.Send("/note/play", "id", 5, "dur", 0);
        host.Send("/part/bass/note/on", 62, 100);
        FromWorker("/part/bass/note/on 60 100;/part/bass/note/on 62 100;/part/bass/note/play id 5 dur 0", Script);
        Assert.Equal(5, VoicesLater());
        var due = Script.AsServer() with { Seconds = host.Instrument.Clock.Now };
        FromWorker("/part/bass/midi 128 60 0;/part/b*/midi 128 62 0", due);
        Assert.Equal(4, VoicesLater());
        host.Instrument.ForgetWorker();
        Assert.Equal(3, VoicesLater());
    }

    [Fact]
    public void Keeping_track_makes_no_garbage()
    {
        byte[][] messages =
        [
            OscLine.Encode("/note/on 60 100"), OscLine.Encode("/note/play id 5 dur 0"),
            OscLine.Encode("/part/bass/note/on 60 100"), OscLine.Encode("/note/play id 5 dur 0 part bass"),
            OscLine.Encode("/part/gone/note/play"), OscLine.Encode("/note/play part gone"),
        ];
        var lift = OscLine.Encode("/midi 128 62 0");
        void Pass()
        {
            foreach (var message in messages)
                host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.Control, Script, message));
            var due = Script.AsServer() with { Seconds = host.Instrument.Clock.Now };
            host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.Control, due, lift));
            host.Instrument.ForgetWorker();
            host.PlayBlock();
        }
        Pass();
        Assert.Equal(0, Math.Min(Allocation.Of(Pass), Allocation.Of(Pass)));
    }

    private void FromWorker(string messages, Origin origin)
    {
        foreach (var line in messages.Split(';'))
            host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.Control, origin, OscLine.Encode(line)));
    }

    private int VoicesLater()
    {
        host.Play(0.5);
        return host.Voices;
    }
}
