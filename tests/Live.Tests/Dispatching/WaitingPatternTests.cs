using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Tests.Dispatching;

public class WaitingPatternTests
{
    [Fact]
    public void Each_match_of_a_pattern_is_carried_out_once_though_one_waits_for_another()
    {
        var host = new SimulatedHost();
        var pipe = new JobRecorder();
        host.Instrument.Worker.Pipe = pipe;

        host.Send("/tuning/{load,glide}", "2");
        Assert.NotEqual(2, host.Instrument.State.Main.Settings.GlideSeconds);
        host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.JobDone, Assert.Single(pipe.Jobs)));

        Assert.Single(pipe.Jobs);
        Assert.Equal(2, host.Instrument.State.Main.Settings.GlideSeconds);
        Assert.Empty(host.ReplyLines());
    }

    private sealed class JobRecorder : IPipeWriter
    {
        public List<Origin> Jobs { get; } = [];

        public bool TryWrite(scoped in PipeMessage message)
        {
            if (message.Kind == PipeMessageKind.Job)
                Jobs.Add(message.Origin);
            return true;
        }
    }
}
