using System.Collections.Concurrent;
using System.Net;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Web;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Queries;
using LiveScales.Worker.Scripting;
using LiveScales.Worker.Spectra;

namespace LiveScales.Worker.Pages;

/// <summary>The hub keeps track of the pages that are open, and holds what they share.</summary>
internal sealed class PageHub(
    HostConnection host, StateMirror mirror, QueryRunner queries, SnapshotClient snapshots, ScriptHost scripts,
    ILog log)
{
    private const int MostErrors = 30;

    private readonly ConcurrentDictionary<OscPeer, PageListener> pages = new();
    private readonly Lock errorsGate = new();
    private int connectionCount;

    public HostConnection Host => host;

    public StateMirror Mirror => mirror;

    public QueryRunner Queries => queries;

    public SnapshotClient Snapshots => snapshots;

    public ScriptHost Scripts => scripts;

    public PrintedLines Printed { get; } = new();

    public PageKeys Keys { get; } = new(host, mirror);

    public PageTunings Tunings { get; } = new(host, mirror);

    /// <summary>These errors were sent to any of the clients. The latest comes first.</summary>
    public PastError[] Errors { get; private set; } = [];

    public int OpenPages => pages.Count;

    /// <summary>Listens in the background, and starts the web server when a browser first calls.</summary>
    public void Start(Uri address)
    {
        var thread = new Thread(() => Serve(address)) { Name = "page", IsBackground = true };
        thread.Start();
    }

    public void AddError(Problem problem)
    {
        var unixMs = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
        var error = new PastError(unixMs, problem.Address, problem.Cause, problem.IsWarning);
        lock (errorsGate)
            Errors = [error, .. Errors.Take(MostErrors - 1)];
    }

    /// <summary>Passes a reply from the host on to its page, if that is still open.</summary>
    public void Deliver(OscPeer page, ReadOnlySpan<byte> message)
    {
        if (!pages.TryGetValue(page, out var listener))
            return;
        var reply = Reply.From(message);
        listener(reply.Address, reply.Arguments);
    }

    public void Close(OscPeer page)
    {
        pages.TryRemove(page, out _);
        Keys.ReleaseAll(page);
    }

    private void Serve(Uri address)
    {
        try
        {
            var socket = PageSocket.ListenAndWait(new IPEndPoint(IPAddress.Parse(address.Host), address.Port));
            PageServer.Start(socket, address, Connect, FindTakeFile).GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            log.Warn($"There is no page, and the music plays on: {error.Message}");
        }
    }

    private string? FindTakeFile(int take, int file) => PageTakes.FindFile(snapshots.Takes, take, file);

    private PageConnection Connect(PageListener listener)
    {
        var number = Interlocked.Increment(ref connectionCount);
        var page = new OscPeer(Routes.Worker, Port: Routes.PagePorts + number);
        pages[page] = listener;
        return new PageConnection(this, page);
    }
}
