using System.Collections.Concurrent;
using System.Net;
using LiveScales.Host.Cli;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Web;

namespace LiveScales.Host.Stage;

internal sealed record PastError(long UnixMs, string Address, string Cause);

/// <summary>The worker's side of the page: the pages that are open, and what they have in common.</summary>
internal sealed class Auditorium
{
    private const int MostErrors = 12;

    private readonly ConcurrentDictionary<OscPeer, PageListener> pages = new();
    private readonly HashSet<(OscPeer Page, int Key)> heldKeys = [];
    private int visits;

    private Auditorium(Worker worker, Lookout lookout)
    {
        Worker = worker;
        Lookout = lookout;
        Tunings = new PageTunings(lookout);
        worker.Changed += () => Changes++;
        worker.ErrorSeen += (_, address, cause) =>
            Errors =
                [new(DateTimeOffset.UtcNow.ToUnixTimeMilliseconds(), address, cause), .. Errors.Take(MostErrors - 1)];
        worker.Delivered += (peer, message) =>
        {
            if (pages.TryGetValue(peer, out var listener) && Reply.From(message) is var reply)
                listener(reply.Address, reply.Arguments);
        };
    }

    public Worker Worker { get; }

    public Lookout Lookout { get; }

    public PageTunings Tunings { get; }

    /// <summary>Sent to any client; the latest first.</summary>
    public PastError[] Errors { get; private set; } = [];

    /// <summary>Counts the changes of tuning and settings.</summary>
    public int Changes { get; private set; }

    public int Pages => pages.Count;

    /// <summary>Returns at once: the web server starts in the background, when a browser first calls.</summary>
    public static void Open(Worker worker)
    {
        var lookout = SpectrumFunctions.OwnHost = new Lookout(worker);
        if (WebAddress.Inherited is not { } address)
            return;
        var auditorium = new Auditorium(worker, lookout);
        new Thread(() => auditorium.Serve(address)) { Name = "page", IsBackground = true }.Start();
    }

    /// <summary>The host is told too, so that it can lift the keys if this process dies.</summary>
    public void SetHeld(OscPeer page, int key, bool isHeld)
    {
        lock (heldKeys)
        {
            if (isHeld ? heldKeys.Add((page, key)) : heldKeys.Remove((page, key)))
                Lookout.Tell(
                    OscData.Message(StageAddresses.Hold, heldKeys.Select(held => (object)held.Key).Distinct()));
        }
    }

    public void Leave(OscPeer page)
    {
        pages.TryRemove(page, out _);
        lock (heldKeys)
        {
            foreach (var (_, key) in heldKeys.Where(held => held.Page == page).ToList())
            {
                Lookout.Tell(OscData.Message("/note/off", key));
                SetHeld(page, key, isHeld: false);
            }
        }
    }

    private void Serve(Uri address)
    {
        try
        {
            var listener = PageSocket.ListenAndWait(new IPEndPoint(IPAddress.Parse(address.Host), address.Port));
            PageServer.Start(listener, address, Admit).GetAwaiter().GetResult();
        }
        catch (Exception error)
        {
            Terminal.Warn($"There is no page, and the music plays on: {error.Message}");
        }
    }

    private Visit Admit(PageListener listener)
    {
        var page = new OscPeer(Routes.Worker, Port: Lookout.Port + Interlocked.Increment(ref visits));
        pages[page] = listener;
        return new Visit(this, page);
    }
}
