using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Tests.Workers;

/// <summary>The worker has the host's state before each job, through a pipe of limited size.</summary>
public sealed class StateSharingTests : IPipeWriter
{
    private readonly SimulatedHost host = new();
    private readonly List<PipeMessageKind> sent = [];
    private int roomBytes = int.MaxValue;

    public StateSharingTests() => host.Instrument.Worker.Pipe = this;

    [Fact]
    public void A_job_is_refused_if_the_pipe_has_room_for_it_but_not_for_the_state()
    {
        host.PlayBlock();
        roomBytes = 1000;

        host.Send("/tuning/edo", 19);
        host.Send("/state/save", "concert.json");

        Assert.DoesNotContain(PipeMessageKind.Job, sent);
        Assert.Contains("the worker has too much to do", Assert.Single(host.ReplyLines()));
    }

    [Fact]
    public void A_pipe_that_nobody_is_reading_holds_500_changes_with_a_query_after_each()
    {
        roomBytes = 2 * PipeMessage.LargestBytes;

        for (var hz = 200; hz < 700; hz++)
        {
            host.Send("/tuning/root", 60, hz);
            host.Send("/query/tuning/keys");
        }

        Assert.Empty(host.ReplyLines());
        Assert.Equal(500, sent.Count(kind => kind == PipeMessageKind.StateUpdate));
    }

    [Fact]
    public void A_state_that_is_read_over_another_keeps_none_of_its_buffers_or_controllers()
    {
        var earlier = new InstrumentState();
        earlier.SetBufferFile(3, "earlier.wav");
        var later = new InstrumentState();
        var mapping = new ControllerMapping("pan", new ControllerRange(-1, 1, Curve: 2));
        later.SetBufferFile(1023, "later.wav");
        later.Main.MapController(1, null);
        later.Main.MapController(ControllerMap.Highest, mapping);

        var read = FieldSerializer.Read(FieldSerializer.Write(later), earlier);

        Assert.Equal(later.BufferFiles.ToArray(), read.BufferFiles.ToArray());
        Assert.Null(read.Main.Controllers[1]);
        Assert.Equal(mapping, read.Main.Controllers[ControllerMap.Highest]);
    }

    [Fact]
    public void A_sound_for_which_there_is_no_memory_is_refused_with_an_error()
    {
        // The allocator reads a negative size as one that no machine has.
        var format = new SoundFormat(Frames: -1, Channels: 1, SampleRate: SimulatedHost.Rate);

        host.Instrument.ReceiveFromWorker(PipeMessage.Of(PipeMessageKind.BeginSound, Origin.Server, in format));

        Assert.Contains(PipeMessageKind.ErrorSent, sent);
    }

    bool IPipeWriter.TryWrite(scoped in PipeMessage message)
    {
        if (message.Size > roomBytes)
            return false;
        roomBytes -= message.Size;
        sent.Add(message.Kind);
        return true;
    }
}
