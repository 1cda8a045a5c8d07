using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;

namespace LiveScales.Worker.Connection;

/// <summary>A message that the worker is carrying out.</summary>
/// <param name="Host">The way back to the host.</param>
/// <param name="Origin">Whose it is, and when it is due.</param>
/// <param name="SentAddress">The address as it was sent, with any part's prefix. It may be a pattern.</param>
/// <param name="Arguments">The arguments as plain data.</param>
/// <param name="State">The host's state when the message was due.</param>
/// <param name="Context">What functions are given: that state's tuning, the randomness and the way to files.</param>
internal sealed record Job(
    HostConnection Host,
    Origin Origin,
    string SentAddress,
    List<object?> Arguments,
    StateCopy State,
    CallContext Context)
{
    private byte[]? latestReply;

    /// <summary>The address without the prefix that the host has turned into the origin's part.</summary>
    public string Address => Origin.Part is null ? SentAddress : new PartAddress(SentAddress).Rest.ToString();

    public double? Number(int index) => index < Arguments.Count ? DataType.Convert<double>(Arguments[index]) : null;

    public string? Text(int index) =>
        DataType.Text(Arguments.ElementAtOrDefault(index)) is { } text ? Symbol.NameOf(text).ToString() : null;

    public string? Path(int index) => Text(index) is { Length: > 0 } path ? Context.ResolvePath(path) : null;

    /// <summary>
    /// Answers the sender. Each reply waits for the next, and the last goes with the job's end: a worker that died
    /// between the two would earn its client an error as well as the answer.
    /// </summary>
    public void Reply(byte[] message)
    {
        if (latestReply is not null)
            Host.Send(PipeMessageKind.Reply, Origin, latestReply);
        latestReply = message;
    }

    /// <summary>Does the work, and finishes the job whether that fails or not.</summary>
    public void Run(Action<Job> work)
    {
        Exception? failure = null;
        try
        {
            work(this);
        }
        catch (Exception error)
        {
            failure = error;
        }
        Finish(failure);
    }

    /// <summary>Turns any failure into an <c>/error</c>, and tells the host that the job is over.</summary>
    public void Finish(Exception? failure)
    {
        if (failure is not null)
            Reply(HostConnection.ErrorMessage(SentAddress, failure));
        Host.Send(PipeMessageKind.JobDone, Origin, latestReply);
    }
}
