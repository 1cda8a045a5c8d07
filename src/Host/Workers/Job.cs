using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Workers;

/// <summary>A message that the worker is carrying out.</summary>
/// <param name="Worker">Who is carrying it out.</param>
/// <param name="Origin">Whose it is, and when it is due.</param>
/// <param name="Address">As it was sent, which may be a pattern.</param>
/// <param name="Arguments">As plain data.</param>
/// <param name="Context">With the live state as it was when the message was due.</param>
internal sealed record Job(Worker Worker, Origin Origin, string Address, List<object?> Arguments, CallContext Context)
{
    private byte[]? latestReply;

    public double? Number(int index) => index < Arguments.Count ? DataType.Convert<double>(Arguments[index]) : null;

    public string? Text(int index) => DataType.Text(Arguments.ElementAtOrDefault(index));

    public string? Path(int index) => Text(index) is { Length: > 0 } path ? Context.ResolvePath(path) : null;

    /// <summary>Has the host do something on the sender's behalf, at the moment that the job is due.</summary>
    public void Send(byte[] message) => Worker.Tell(Pipe.Control, Origin, message);

    public void Send(string address, params object?[] arguments) => Send(OscData.Message(address, arguments));

    /// <summary>
    /// Each reply waits for the next, and the last goes with the job's end. A worker that died between the two would
    /// earn its client an error as well as the answer.
    /// </summary>
    public void Reply(byte[] message)
    {
        if (latestReply is not null)
            Worker.Tell(Pipe.Reply, Origin, latestReply);
        latestReply = message;
    }

    /// <summary>
    /// Does the work, turns any failure into an <c>/error</c>, and tells the host that the job is over.
    /// </summary>
    public void Run(Action<Job> work)
    {
        try
        {
            work(this);
        }
        catch (Exception error)
        {
            Reply(Worker.ErrorMessage(Address, error));
        }
        Worker.Tell(Pipe.Done, Origin, latestReply);
    }
}
