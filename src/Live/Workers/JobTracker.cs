using LiveScales.Live.Access;
using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Workers;

/// <summary>
/// Gives jobs to the worker, and remembers who is waiting for what, so that everyone gets an answer even if the worker
/// dies.
/// </summary>
internal sealed class JobTracker(WorkerLink worker, StateSharer sharer, ReplySender replies, TrustedNetworks trust)
{
    private const string WorkerStopped = "the worker stopped before it answered, and is being restarted";
    public const int MostJobs = 1024;

    /// <summary>A job's number is its index here plus one, since 0 means no job.</summary>
    private readonly OpenJob[] jobs = [.. Enumerable.Range(0, MostJobs).Select(_ => new OpenJob())];

    private readonly Stack<int> free = new(Enumerable.Range(0, MostJobs).Reverse());
    private int tuningJobs;

    /// <summary>Whether the worker has a job that later messages about the tuning must wait for.</summary>
    public bool IsChangingTuning => tuningJobs > 0;

    public void Start(ReadOnlySpan<char> address, OscMessage message, in Origin origin, bool changesTuning)
    {
        sharer.Share();
        var hasRoom = free.TryPeek(out var index);
        var numbered = origin with { Job = index + 1, IsTrusted = trust.Covers(origin.Sender) };
        // A full pipe may refuse the state and still take the job, which would then tell of an earlier state.
        if (!hasRoom || !sharer.IsUpToDate || !worker.Send(PipeMessageKind.Job, numbered, message.Bytes))
        {
            replies.Error(origin.Sender, address, "the worker has too much to do; try again in a moment");
            return;
        }
        var job = jobs[free.Pop()];
        job.Address.Set(address);
        job.Sender = origin.Sender;
        job.ChangesTuning = changesTuning;
        job.IsOpen = true;
        if (changesTuning)
            tuningJobs++;
    }

    public void Finish(int jobNumber)
    {
        var job = jobs[jobNumber - 1];
        if (!job.IsOpen)
            return;
        job.IsOpen = false;
        if (job.ChangesTuning)
            tuningJobs--;
        free.Push(jobNumber - 1);
    }

    /// <summary>Ends every open job with an error, because the worker has gone.</summary>
    public void FailAll()
    {
        for (var index = 0; index < MostJobs; index++)
        {
            var job = jobs[index];
            if (!job.IsOpen)
                continue;
            replies.Error(job.Sender, job.Address.Text, WorkerStopped);
            Finish(index + 1);
        }
    }

    private sealed class OpenJob
    {
        public TextBuffer Address { get; } = new(MessageLimits.LongestAddress);

        public OscPeer Sender { get; set; }

        public bool ChangesTuning { get; set; }

        public bool IsOpen { get; set; }
    }
}
