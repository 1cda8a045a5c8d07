using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Workers;

/// <summary>
/// The host's side of the conversation with the worker. It remembers who is waiting for what, so that everyone gets
/// an answer even if the worker dies. Used under the router's lock.
/// </summary>
internal sealed class JobBoard : IOscTransport
{
    public const int MostJobs = 1024;

    /// <summary>The job number of a control message that the worker or the command line sends unasked.</summary>
    public const int Unasked = -1;

    private const double StateIntervalSeconds = 0.03;

    private static readonly byte[] ChangedPacket = OscData.Message(Pipe.Changed);

    private readonly Session session;
    private readonly OscWriter writer = new(Pipe.LargestPacketBytes);
    private readonly Waiting[] jobs = [.. Enumerable.Range(0, MostJobs).Select(_ => new Waiting())];
    private readonly Stack<int> free = new(Enumerable.Range(0, MostJobs).Reverse());
    private int tuningJobs;
    private long sharedTuning = -1;
    private long sharedSettings = -1;
    private (long Tuning, long Settings)? firstShared;
    private double sharedAt = double.NegativeInfinity;

    public JobBoard(Session session)
    {
        this.session = session;
        session.Replies.SetRoute(Routes.Worker, this);
        session.Replies.ErrorLog = new ErrorLog(this);
    }

    public IPipeWriter? Worker { get; set; }

    public bool IsChangingTuning => tuningJobs > 0;

    public void Start(ReadOnlySpan<char> address, OscMessage message, in Origin origin, bool changesTuning)
    {
        ShareState(onlyIfDue: false);
        var vetted = origin with { IsTrusted = session.Trust.Covers(origin.Sender) };
        if (!free.TryPeek(out var index) || !Tell(Pipe.Job, vetted with { Job = index + 1 }, message.Bytes))
        {
            session.Replies.Error(origin.Sender, address, "the worker has too much to do; try again in a moment");
            return;
        }
        jobs[free.Pop()].Begin(address, origin.Sender, changesTuning);
        tuningJobs += changesTuning ? 1 : 0;
    }

    /// <summary>Sends the worker an envelope.</summary>
    public bool Tell(string kind, in Origin origin, ReadOnlySpan<byte> message) =>
        Worker?.TryWrite(Pipe.Wrap(writer, kind, origin, message)) ?? false;

    /// <param name="onlyIfDue">Nobody is waiting for it, so a tuning on a knob need not be sent at every turn.</param>
    public void ShareState(bool onlyIfDue)
    {
        var now = session.Clock.Now;
        if (Worker is null || (onlyIfDue && now < sharedAt + StateIntervalSeconds))
            return;
        var tuning = session.Tuning;
        var settings = session.Settings;
        var isWorkerNew = sharedTuning < 0;
        if (sharedTuning != tuning.Version && Worker.TryWrite(SharedState.Write(tuning, writer)))
        {
            sharedTuning = tuning.Version;
            sharedAt = now;
        }
        if (sharedSettings != settings.Version
            && Worker.TryWrite(settings.WriteTo(writer.Begin(Pipe.Journal), session).Finish()))
        {
            sharedSettings = settings.Version;
            sharedAt = now;
        }
        // The worker before may have died with a change that it had not saved.
        if (isWorkerNew && (firstShared ??= (sharedTuning, sharedSettings)) != (sharedTuning, sharedSettings))
            Worker.TryWrite(ChangedPacket);
    }

    /// <summary>Takes a packet from the worker.</summary>
    public void Receive(OscMessage envelope, Router router)
    {
        var message = Pipe.Unwrap(envelope, out var origin);
        switch (Dispatcher.AddressOf(envelope, stackalloc char[32]))
        {
            case Pipe.Control when session.Scripts.Admits(OscMessage.From(message), origin):
                router.Submit(OscMessage.From(message), origin);
                break;
            case Pipe.Reply:
                session.Replies.Send(message, origin.Sender);
                break;
            case Pipe.Done:
                if (!message.IsEmpty)
                    session.Replies.Send(message, origin.Sender);
                Finish(origin.Job - 1);
                session.Dispatcher.Resume();
                session.Publish();
                break;
        }
    }

    /// <summary>The worker has gone, and its successor will know nothing.</summary>
    public void Abandon()
    {
        sharedTuning = sharedSettings = -1;
        session.Scripts.Abandon();
        session.Stage?.Abandon();
        for (var index = 0; index < MostJobs; index++)
        {
            if (jobs[index].IsOpen)
                session.Replies.Error(jobs[index].Sender, jobs[index].Address,
                    "the worker stopped before it answered, and is being restarted");
            Finish(index);
        }
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer) => Tell(Pipe.Deliver, new Origin(peer), packet);

    private void Finish(int index)
    {
        if (!jobs[index].IsOpen)
            return;
        jobs[index].IsOpen = false;
        tuningJobs -= jobs[index].ChangesTuning ? 1 : 0;
        free.Push(index);
    }

    private sealed class Waiting
    {
        private readonly char[] address = new char[Dispatcher.LongestAddress];
        private int length;

        public bool IsOpen { get; set; }

        public bool ChangesTuning { get; private set; }

        public OscPeer Sender { get; private set; }

        public ReadOnlySpan<char> Address => address.AsSpan(0, length);

        public void Begin(ReadOnlySpan<char> asked, in OscPeer sender, bool changesTuning)
        {
            asked.CopyTo(address);
            length = asked.Length;
            Sender = sender;
            ChangesTuning = changesTuning;
            IsOpen = true;
        }
    }

    /// <summary>The worker prints errors, because printing makes garbage.</summary>
    private sealed class ErrorLog(JobBoard board) : IOscTransport
    {
        public void Send(ReadOnlySpan<byte> packet, in OscPeer peer) => board.Tell(Pipe.Log, new Origin(peer), packet);
    }
}
