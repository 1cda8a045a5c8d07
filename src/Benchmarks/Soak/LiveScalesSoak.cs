using System.Diagnostics;
using LiveScales.Osc;
using LiveScales.Protocol.Clients;
using LiveScales.Theory;
using static System.FormattableString;

namespace LiveScales.Benchmarks.Soak;

/// <summary>
/// This soak gives one server held notes in many parts, retunes, changes of song, broken packets, heavy queries, saved
/// patches and a dying worker, all at once, and counts what came of it.
/// </summary>
internal sealed class LiveScalesSoak(SoakServer server, VoiceWorkload workload, double seconds)
{
    private const double SecondsBetweenKills = 60;
    private const double SecondsBetweenSaves = 3;
    private const double SecondsBetweenQueries = 2;
    private const double SecondsBetweenSongs = 5;

    public (int Retunes, int Truncated) Packets { get; private set; }

    public int HeavyAnswers { get; private set; }

    /// <summary>After each kill, it took this long until a query was answered again.</summary>
    public List<double> RecoverySeconds { get; } = [];

    /// <summary>The host's resident memory is read at even intervals from a tenth of the way through.</summary>
    public List<double> HostMegabytes { get; } = [];

    public int SongChanges { get; private set; }

    public double StuckVoices { get; private set; }

    public void Run(CancellationToken stop)
    {
        using var client = new OscClient(server.Port);
        var songs = new SoakSongs(client, workload);
        songs.Start();

        var host = (int)server.Stats()("host_pid");
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stop);
        var firstKillSeconds = Math.Min(seconds, SecondsBetweenKills) / 2;
        Task[] tasks =
        [
            Repeat(AskForEveryOrdering, 0, SecondsBetweenQueries, ending.Token),
            Repeat(songs.Change, Math.Min(seconds / 4, SecondsBetweenSongs), SecondsBetweenSongs, ending.Token),
            Repeat(SavePatch, 0, SecondsBetweenSaves, ending.Token),
            Repeat(KillWorker, firstKillSeconds, SecondsBetweenKills, ending.Token),
            Repeat(() => MeasureMemory(host), seconds / 10, seconds / 20, ending.Token),
        ];
        try
        {
            Packets = RetuneSender.Send(server.Port, seconds, edo => OscData.Message("/tuning/edo", edo), stop);
        }
        finally
        {
            ending.Cancel();
            Task.WhenAll(tasks).GetAwaiter().GetResult();
        }
        SongChanges = songs.Changes;
        ReleaseNotes(songs);
    }

    /// <summary>Runs an action on a thread of its own, first after one delay and then after each interval.</summary>
    private static Task Repeat(Action action, double firstSeconds, double intervalSeconds, CancellationToken stop)
    {
        void Loop()
        {
            var waitSeconds = firstSeconds;
            while (!stop.WaitHandle.WaitOne(TimeSpan.FromSeconds(waitSeconds)))
            {
                action();
                waitSeconds = intervalSeconds;
            }
        }
        return Task.Factory.StartNew(Loop, TaskCreationOptions.LongRunning);
    }

    private void MeasureMemory(int host) => HostMegabytes.Add(ChildProcess.ResidentMegabytes(host));

    private void ReleaseNotes(SoakSongs songs)
    {
        server.SavePatch("// Silence.");
        songs.ReleaseNotes();
        var waited = Stopwatch.StartNew();
        StuckVoices = server.Stats()("voices");
        while (StuckVoices > 0 && waited.Elapsed.TotalSeconds < 20)
        {
            Thread.Sleep(100);
            StuckVoices = server.Stats()("voices");
        }
    }

    /// <summary>Asks a heavy query, whose reply has 362,880 rows and 7 MB.</summary>
    private void AskForEveryOrdering()
    {
        try
        {
            using var client = new OscClient(server.Port);
            client.Ask("scale/permutations", 0, 1, 2, 3, 4, 5, 6, 7, 8, "edo", 12);
            HeavyAnswers++;
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            // It was in the worker when that was killed.
        }
    }

    private void SavePatch()
    {
        var highest = 7 + server.Reloads % 7;
        server.SavePatch(Invariant($$"""
            Pdef("soak", Pbind({ degree: Pwhite(0, {{highest}}), dur: 0.125, amp: {{workload.Amp}} })).play();
            """));
    }

    private void KillWorker()
    {
        var since = Stopwatch.StartNew();
        using (var worker = Process.GetProcessById((int)server.Stats()("worker_pid")))
            worker.Kill();
        server.WaitForWorker();
        RecoverySeconds.Add(since.Elapsed.TotalSeconds);
    }
}
