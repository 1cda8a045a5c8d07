using LiveScales.Engine.Models.Loop;
using LiveScales.Live.Access;
using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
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

    private const string TooManyQueries =
        "this client has too many queries waiting; wait for their answers, or send /query/cancel";

    /// <summary>A job's number is its index here plus one, since 0 means no job.</summary>
    private readonly OpenJob[] jobs = [.. Enumerable.Range(0, MostJobs).Select(_ => new OpenJob())];

    private readonly Stack<int> free = new(Enumerable.Range(0, MostJobs).Reverse());

    /// <summary>The open queries of each sender that has any. It has room for all, so it makes no garbage.</summary>
    private readonly Dictionary<OscPeer, int> queriesBySender = new(MostJobs);

    private readonly int[] readsByBuffer = new int[SampleBuffer.Slots];
    private int tuningJobs;

    /// <summary>Whether the worker has a job that later messages about the tuning must wait for.</summary>
    public bool IsChangingTuning => tuningJobs > 0;

    /// <summary>Says whether the worker has yet to finish reading a sound into a buffer.</summary>
    public bool IsReadingInto(int buffer) => readsByBuffer[buffer] > 0;

    public void Start(
        ReadOnlySpan<char> address, OscMessage message, in Origin origin, bool changesTuning, int? readBuffer = null)
    {
        var unprefixed = new PartAddress(address).Rest;
        var isQuery = MessageAddress.IsQuery(unprefixed) && AddressBook.Find(unprefixed) is null;
        if (isQuery && HasUsedItsShare(origin.Sender))
        {
            replies.Error(origin.Sender, address, TooManyQueries);
            return;
        }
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
        job.IsQuery = isQuery;
        job.ReadBuffer = readBuffer;
        job.IsOpen = true;
        if (readBuffer is { } buffer)
            readsByBuffer[buffer]++;
        if (isQuery)
            CountQueries(job.Sender, change: 1);
        if (changesTuning)
            tuningJobs++;
    }

    /// <summary>Counts the open jobs that fill or empty buffers as changes of tuning, which others wait for.</summary>
    public void HoldUpForSounds()
    {
        foreach (var job in jobs)
        {
            if (!job.IsOpen || job.ChangesTuning || AddressBook.Find(job.Address.Text) is not { LoadsIntoState: true })
                continue;
            job.ChangesTuning = true;
            tuningJobs++;
        }
    }

    public void Finish(int jobNumber)
    {
        var job = jobs[jobNumber - 1];
        if (!job.IsOpen)
            return;
        job.IsOpen = false;
        if (job.ReadBuffer is { } buffer)
            readsByBuffer[buffer]--;
        if (job.IsQuery)
            CountQueries(job.Sender, change: -1);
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

    /// <summary>
    /// A sender may hold as many queries as there are jobs left free. That is half of them when it is alone, and a few
    /// greedy senders together still leave room for another.
    /// </summary>
    private bool HasUsedItsShare(in OscPeer sender) =>
        queriesBySender.TryGetValue(sender, out var queries) && queries >= free.Count;

    private void CountQueries(in OscPeer sender, int change)
    {
        var queries = queriesBySender.GetValueOrDefault(sender) + change;
        if (queries == 0)
            queriesBySender.Remove(sender);
        else
            queriesBySender[sender] = queries;
    }

    private sealed class OpenJob
    {
        public TextBuffer Address { get; } = new(MessageLimits.LongestAddress);

        public OscPeer Sender { get; set; }

        public bool ChangesTuning { get; set; }

        public bool IsQuery { get; set; }

        public int? ReadBuffer { get; set; }

        public bool IsOpen { get; set; }
    }
}
