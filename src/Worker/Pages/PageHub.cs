using System.Collections.Concurrent;
using System.Net;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Web;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Queries;
using LiveScales.Worker.Spectra;

namespace LiveScales.Worker.Pages;

/// <summary>The worker's side of the page: the pages that are open, and what they have in common.</summary>
internal sealed class PageHub(HostConnection host, OwnServer server, SnapshotClient snapshots, ILog log)
{
    private const int MostErrors = 12;

    private readonly ConcurrentDictionary<OscPeer, PageListener> pages = new();
    private int connections;

    public HostConnection Host => host;

    public OwnServer Server => server;

    public SnapshotClient Snapshots => snapshots;

    public PageKeys Keys { get; } = new(host);

    public PageTunings Tunings { get; } = new(host);

    /// <summary>The errors that were sent to any client, with the latest first.</summary>
    public PastError[] Errors { get; private set; } = [];

    public int OpenPages => pages.Count;

    /// <summary>Returns at once. The web server starts in the background, when a browser first calls.</summary>
    public void Start(Uri address) => new Thread(() => Serve(address)) { Name = "page", IsBackground = true }.Start();

    public void AddError(string address, string cause) =>
        Errors = [new(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds(), address, cause), .. Errors.Take(MostErrors - 1)];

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
            PageServer.Start(socket, address, Connect).GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            log.Warn($"There is no page, and the music plays on: {error.Message}");
        }
    }

    private PageConnection Connect(PageListener listener)
    {
        var page = new OscPeer(Routes.Worker, Port: Routes.PagePorts + Interlocked.Increment(ref connections));
        pages[page] = listener;
        return new PageConnection(this, page);
    }
}
