using LiveScales.Host.Cli;
using LiveScales.Host.Clients.SuperCollider;
using LiveScales.Host.Control;
using LiveScales.Host.Queries;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Script;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Scripting;

/// <summary>The worker's side of the scripts. All of it runs in turn on <see cref="Queue"/>.</summary>
internal sealed class ScriptDesk : IScriptHost
{
    private readonly Worker worker;
    private readonly OscPeer self;
    private readonly Lazy<MessageChecker> checker;

    /// <summary>Whoever typed last also hears of patterns that fail later.</summary>
    private OscPeer listener;

    private bool isEvaluating;

    public ScriptDesk(Worker worker, bool isInline)
    {
        this.worker = worker;
        checker = new(() => new(worker));
        listener = self = new OscPeer(isInline ? Routes.Local : Routes.Worker, Port: ScriptLink.Port);
        Queue = new("scripts", isInline);
        worker.Delivered += (peer, message) =>
        {
            if (peer.Port == ScriptLink.Port)
                Queue.Add(() => Hear(Reply.From(message)));
        };
    }

    public SerialQueue Queue { get; }

    /// <summary>Set before the first script runs.</summary>
    public ScriptOptions Options { get; set; } = new();

    /// <inheritdoc cref="Options"/>
    public Func<double> Clock { get; set; } = () => 0;

    /// <summary>Null until a script has run.</summary>
    public ScriptRuntime? Session { get; private set; }

    public double Now => Clock();

    public LiveState? Live => worker.State?.Live;

    public IReadOnlyCollection<string> NoteParameters { get; } = Engine.Voices.NoteParameters.Names.ToHashSet();

    /// <exception cref="InputException">The file cannot be read, or the patch fails.</exception>
    public void Load(string path) => Started().Load(Path.GetFileName(path), PatchFile.Read(path));

    public void Evaluate(Job job)
    {
        listener = job.Origin.Sender;
        isEvaluating = true;
        try
        {
            var value = Started().Eval(job.Text(0)!);
            OscReply.Packets("/reply/eval", null, job.Arguments.Count > 1 ? Json.Write(value) : value)
                .ForEach(job.Reply);
        }
        finally
        {
            isEvaluating = false;
        }
    }

    /// <summary>Takes a message to an address that the server does not know.</summary>
    public void Answer(Job job)
    {
        var arguments =
            job.Arguments.ConvertAll(value => value is byte[] blob ? blob.Select(each => (int)each) : value);
        if (Session?.Receive(job.Address, arguments) != true)
            throw new InputException(Dispatcher.Unknown + Spelling.Nearest(job.Address, AddressBook.PublicNames));
    }

    public void CheckMessage(string address, List<object> arguments, Func<string, string> resolve) =>
        checker.Value.Check(address, arguments, resolve);

    public bool IsReserved(string address) =>
        AddressBook.Find(address) is not null || address == "/error"
        || address.StartsWith(Dispatcher.QueryPrefix, StringComparison.Ordinal)
        || address.StartsWith("/reply/", StringComparison.Ordinal)
        || ScsynthCommand.Find(address, OscMessage.From(OscData.Message(address))) is not null;

    /// <summary>What a typed line sends is its typist's, who then hears if the host refuses it.</summary>
    public void Send(double? seconds, ReadOnlySpan<byte> message) =>
        worker.Tell(Pipe.Control, new Origin(isEvaluating ? listener : self, seconds ?? double.NaN), message);

    public void Print(string text) => Terminal.Say(text);

    public void Fail(string text) =>
        worker.Tell(Pipe.Reply, new Origin(listener),
            Worker.ErrorMessage(ScriptAddresses.Patch, new InputException(text)));

    private ScriptRuntime Started()
    {
        if (Session is null)
            TellHost(ScriptAddresses.Listen);
        return Session ??= new ScriptRuntime(this, Options);
    }

    private void TellHost(string address) =>
        worker.Tell(Pipe.Control, new Origin(self, Job: JobBoard.Unasked), OscData.Message(address));

    private void Hear(Reply message)
    {
        if (message is { Address: "/midi", Arguments: [double status, double first, double second, double seconds] })
        {
            Session?.ReceiveMidi([(byte)status, (byte)first, (byte)second], seconds);
        }
        else if (message.Address == "/panic")
        {
            Session?.Panic();
            TellHost(ScriptAddresses.Stopped);
        }
    }
}
