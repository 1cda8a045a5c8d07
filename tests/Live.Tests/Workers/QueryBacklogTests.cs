using LiveScales.Live.Workers;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Tests.Workers;

/// <summary>Here the worker takes every job and finishes none.</summary>
public sealed class QueryBacklogTests : IPipeWriter
{
    private readonly SimulatedHost host = new();
    private readonly List<Origin> jobs = [];

    public QueryBacklogTests()
    {
        host.Instrument.Worker.Pipe = this;
        for (var count = 0; count < JobTracker.MostJobs / 2; count++)
            host.Send("/query/scale/modes");
    }

    [Fact]
    public void A_client_with_half_of_the_jobs_is_refused_another_query_until_one_is_answered()
    {
        host.Send("/query/scale/modes");
        Assert.Contains("this client has too many queries waiting", Assert.Single(host.ReplyLines()));

        host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.JobDone, jobs[0]));
        host.Send("/query/scale/modes");

        Assert.Equal(JobTracker.MostJobs / 2 + 1, jobs.Count);
    }

    [Fact]
    public void A_query_for_a_part_counts_toward_the_same_share()
    {
        host.Send("/part/*/query/scale/modes");

        Assert.Contains("this client has too many queries waiting", Assert.Single(host.ReplyLines()));
        Assert.Equal(JobTracker.MostJobs / 2, jobs.Count);
    }

    [Fact]
    public void That_client_can_still_cancel_and_type()
    {
        host.Send("/query/cancel");
        host.Send("/eval", "1");

        Assert.Equal(JobTracker.MostJobs / 2 + 2, jobs.Count);
    }

    bool IPipeWriter.TryWrite(scoped in PipeMessage message)
    {
        if (message.Kind == PipeMessageKind.Job)
            jobs.Add(message.Origin);
        return true;
    }
}
