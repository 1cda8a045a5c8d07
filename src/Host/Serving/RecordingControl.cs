using System.Globalization;
using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;
using LiveScales.Host.Callback;
using LiveScales.Live;
using LiveScales.Live.Handlers;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Threading;
using LiveScales.Theory;

namespace LiveScales.Host.Serving;

/// <summary>
/// Starts and stops takes. It stays in the host, so that a take outlives the worker, and opens and closes files on
/// a thread of its own, so that no message waits for the disk.
/// </summary>
internal sealed class RecordingControl(LiveInstrument instrument, OutputTap tap, int channels, ILog log)
    : IRecordingControl, IDisposable
{
    private const int NoTake = 0;

    /// <summary>All takes share this: memory of its size, taken in a performance, would start a collection.</summary>
    private readonly AudioBuffer ring = Recorder.NewRing(instrument.Synth.SampleRate, channels);

    private readonly SerialQueue disk = new("takes", isInline: false);
    private volatile Recorder? take;
    private int sampleRate = instrument.Synth.SampleRate;

    // The instrument's lock guards these four.
    private int takesAsked;
    private string askedPath = "";
    private string? askedStemsPath;

    /// <summary>The number of the take that will be running once the disk has caught up.</summary>
    private int wantedTake = NoTake;

    /// <summary>The instrument's lock guards the list and its descriptions.</summary>
    public TakeList Takes { get; } = new();

    /// <summary>The file that is being recorded, or an empty string.</summary>
    public string RecordingPath => take is { IsRecording: true } running ? running.Path : "";

    public double RecordedSeconds => (double)tap.RecordedFrames / sampleRate;

    /// <summary>Starts the take of <c>--record</c>, whose failure stops the server from starting.</summary>
    public void StartNow(string path, string? stemsPath)
    {
        Open(path, stemsPath);
        WantTake(path, stemsPath);
    }

    /// <summary>A WAV file has one rate, so a take that is running goes on in a new file.</summary>
    public void ChangeRate(int newRate)
    {
        sampleRate = newRate;
        tap.StopRecording();
        if (wantedTake != NoTake)
            StartLater(askedPath, askedStemsPath, Origin.Local);
    }

    public void Start(Request request)
    {
        var name = request.Text(0);
        var stemsPath = request.Text(1).IsEmpty ? null : request.Text(1).ToString();
        if (wantedTake != NoTake && take is not { IsRecording: false })
            request.Fail($"a take is being recorded already; send {RecordingAddresses.Stop.Address} first");
        else if (!name.IsEmpty && !name.EndsWith(".wav", StringComparison.OrdinalIgnoreCase))
            request.Fail($"FILE must end in .wav, and {name:quoted} does not");
        else
            StartLater(name.IsEmpty ? NameByTime() : name.ToString(), stemsPath, request.Origin);
    }

    public void Stop(Request request)
    {
        if (wantedTake == NoTake)
        {
            request.Fail("nothing is being recorded");
            return;
        }
        wantedTake = NoTake;
        StopLater(request.Origin);
    }

    public void Dispose()
    {
        disk.WaitUntilDone(Timeout.InfiniteTimeSpan);
        Close();
    }

    private static string NameByTime() =>
        string.Create(CultureInfo.InvariantCulture, $"livescales-{DateTime.Now:yyyyMMdd-HHmmss}.wav");

    private void WantTake(string path, string? stemsPath)
    {
        askedPath = path;
        askedStemsPath = stemsPath;
        takesAsked++;
        wantedTake = takesAsked;
    }

    private void StartLater(string path, string? stemsPath, Origin origin)
    {
        WantTake(path, stemsPath);
        var number = wantedTake;
        disk.Add(() => Restart(path, stemsPath, origin, number));
    }

    private void StopLater(Origin origin) => disk.Add(() =>
    {
        if (Close() is { } ended)
            Reply(origin, "/reply/record/stop", ended);
    });

    private void Restart(string path, string? stemsPath, Origin origin, int number)
    {
        try
        {
            Close();
            Reply(origin, "/reply/record/start", Open(path, stemsPath));
        }
        catch (Exception error) when (Failure.IsExpected(error) || error is ArgumentException)
        {
            lock (instrument.Gate)
            {
                if (wantedTake == number)
                    wantedTake = NoTake;
                instrument.Replies.Error(origin.Sender, RecordingAddresses.Start.Address, error.Message);
            }
        }
    }

    private Recorder Open(string path, string? stemsPath)
    {
        var fullPath = Path.GetFullPath(path);
        var description = new TakeDescription();
        var opened = stemsPath is null
            ? new Recorder(fullPath, sampleRate, ring, Warn)
            : Recorder.WithStems(fullPath, Path.GetFullPath(stemsPath), PartIn, sampleRate, ring, Warn);
        tap.StartRecording(opened);
        take = opened;
        lock (instrument.Gate)
        {
            description.Path = opened.Path;
            Takes.Add(description);
        }
        log.Say(opened.Stems is { } stems
            ? $"Recording to {opened.Path}, with stems in {stems.Folder}"
            : $"Recording to {opened.Path}");
        return opened;

        void Warn(string trouble) => ReportTrouble(description, trouble);
    }

    private void ReportTrouble(TakeDescription description, string trouble)
    {
        log.Warn(trouble);
        lock (instrument.Gate)
        {
            description.Trouble = trouble;
            Takes.Version++;
        }
    }

    /// <summary>A part that was removed before the take gets a stem only if its tails are still heard.</summary>
    private StemPart PartIn(int slot)
    {
        lock (instrument.Gate)
        {
            var parts = instrument.State.Parts;
            return new StemPart(parts.NameOf(slot), NeedsFile: parts[slot] is not null);
        }
    }

    private Recorder? Close()
    {
        var ended = take;
        take = null;
        tap.StopRecording();
        if (ended is null)
            return null;

        ended.Dispose();
        lock (instrument.Gate)
        {
            var description = Takes.Entries[0];
            description.Seconds = ended.SavedSeconds;
            description.StemPaths.AddRange(ended.StemPaths);
            Takes.Version++;
        }
        return ended;
    }

    private void Reply(in Origin origin, string address, Recorder recorder)
    {
        lock (instrument.Gate)
        {
            var reply = instrument.Replies.Begin(address).Text(recorder.Path);
            if (recorder.Stems is { } stems)
                reply.Text(stems.Folder);
            instrument.Replies.Send(reply, origin.Sender);
        }
    }
}
