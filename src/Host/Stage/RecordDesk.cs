using System.Globalization;
using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Host.Cli;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Theory;

namespace LiveScales.Host.Stage;

/// <summary>
/// Starts and stops takes. It stays in the host, so that a take outlives the worker, and opens and closes files on
/// a thread of its own, so that no message waits for the disk.
/// </summary>
internal sealed class RecordDesk(Router router, int sampleRate, int channels) : IDisposable
{
    public const string StartAddress = "/record/start";
    public const string StopAddress = "/record/stop";

    /// <summary>
    /// Shared by all takes: memory of this size, taken during a performance, would start a collection.
    /// </summary>
    private readonly AudioBuffer ring = Recorder.NewRing(sampleRate, channels);

    private readonly SerialQueue disk = new("takes", isInline: false);
    private volatile Recorder? take;
    private volatile bool isPaused;
    private int rate = sampleRate;
    private long frames;

    /// <summary>Counts the takes asked for. Under the router's lock, like <see cref="wanted"/>.</summary>
    private int asked;

    /// <summary>The take that will be running once the disk has caught up; 0 for none.</summary>
    private int wanted;

    /// <summary>The name that the latest take was asked to have.</summary>
    private string firstName = "";

    /// <summary>Empty when nothing is being recorded.</summary>
    public string Path => take is { IsRecording: true } running ? running.Path : "";

    public double Seconds => (double)Volatile.Read(ref frames) / rate;

    [AudioThread]
    public void Write(AudioBlock block)
    {
        if (isPaused || take is not { } running)
            return;
        running.Write(block);
        Interlocked.Add(ref frames, block.Frames);
    }

    /// <summary>For <c>--record</c>, whose failure stops the server from starting.</summary>
    public void StartNow(string path)
    {
        Open(path);
        firstName = path;
        wanted = ++asked;
    }

    /// <summary>A WAV file has one rate, so a take that is running goes on in a new file.</summary>
    public void ChangeRate(int newRate)
    {
        rate = newRate;
        isPaused = true;
        if (wanted != 0)
            StartLater(firstName, new Origin(default), wanted = ++asked);
    }

    public void Start(Request request)
    {
        var name = request.Text(0);
        if (wanted != 0 && take is not { IsRecording: false })
            request.Fail($"a take is being recorded already; send {StopAddress} first");
        else if (!name.IsEmpty && !name.EndsWith(".wav", StringComparison.OrdinalIgnoreCase))
            request.Fail($"FILE must end in .wav, and {name:quoted} does not");
        else
            StartLater(firstName = name.IsEmpty ? NameByTime() : name.ToString(), request.Origin, wanted = ++asked);
    }

    public void Stop(Request request)
    {
        if (wanted != 0 || request.Fail("nothing is being recorded"))
            StopLater(request.Origin);
        wanted = 0;
    }

    public void Dispose()
    {
        var closed = new TaskCompletionSource();
        disk.Add(() => closed.SetResult());
        closed.Task.Wait();
        Close();
    }

    private static string NameByTime() =>
        string.Create(CultureInfo.InvariantCulture, $"livescales-{DateTime.Now:yyyyMMdd-HHmmss}.wav");

    private void StartLater(string path, Origin origin, int number) => disk.Add(() =>
    {
        try
        {
            Close();
            Reply(origin, "/reply" + StartAddress, Open(path));
        }
        catch (Exception error) when (Failure.IsExpected(error) || error is ArgumentException)
        {
            using (router.Enter())
            {
                wanted = wanted == number ? 0 : wanted;
                router.Session.Replies.Error(origin.Sender, StartAddress, error.Message);
            }
        }
    });

    private void StopLater(Origin origin) => disk.Add(() =>
    {
        if (Close() is { } path)
            Reply(origin, "/reply" + StopAddress, path);
    });

    private string Open(string path)
    {
        Volatile.Write(ref frames, 0);
        take = new Recorder(System.IO.Path.GetFullPath(path), rate, ring, Terminal.Warn);
        isPaused = false;
        Terminal.Say($"Recording to {take.Path}");
        return take.Path;
    }

    private string? Close()
    {
        var ended = take;
        take = null;
        ended?.Dispose();
        return ended?.Path;
    }

    private void Reply(in Origin origin, string address, string path)
    {
        var replies = router.Session.Replies;
        using (router.Enter())
            replies.Send(replies.Writer.Begin(address).Text(path).Finish(), origin.Sender);
    }
}
