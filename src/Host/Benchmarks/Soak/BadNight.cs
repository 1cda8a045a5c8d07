using System.Diagnostics;
using LiveScales.Osc;
using LiveScales.Theory;
using static System.FormattableString;

namespace LiveScales.Host.Benchmarks.Soak;

/// <summary>Puts one server through everything at once, and counts what came of it.</summary>
internal sealed class BadNight(SoakServer server, Choir choir, double seconds)
{
    private const double SecondsBetweenKills = 60;
    private const double SecondsBetweenSaves = 3;
    private const double SecondsBetweenQueries = 2;

    public (int Retunes, int Broken) Packets { get; private set; }

    public int HeavyAnswers { get; private set; }

    /// <summary>For each kill, the seconds until a query was answered again.</summary>
    public List<double> Recoveries { get; } = [];

    /// <summary>The host's resident memory, at even intervals from a tenth of the way through.</summary>
    public List<double> HostMegabytes { get; } = [];

    public double StuckVoices { get; private set; }

    public void Run(CancellationToken stop)
    {
        using var client = new OscClient(server.Port);
        client.Send("/set", "vowel", Choir.Vowel.Name, "amp", choir.Amp, "dur", 0);
        for (var voice = 0; voice < choir.Voices; voice++)
            client.Send("/note/play", "key", choir.KeyOf(voice), "pan", Choir.PanOf(voice), "id", voice + 1);

        var host = (int)server.Stats()("host_pid");
        using var over = CancellationTokenSource.CreateLinkedTokenSource(stop);
        Task Every(double interval, double first, Action action) => Task.Factory.StartNew(() =>
        {
            for (var wait = first; !over.Token.WaitHandle.WaitOne(TimeSpan.FromSeconds(wait)); wait = interval)
                action();
        }, TaskCreationOptions.LongRunning);
        Task[] troubles =
        [
            Every(SecondsBetweenQueries, 0, AskForEveryOrdering),
            Every(SecondsBetweenSaves, 0, SavePatch),
            Every(SecondsBetweenKills, Math.Min(seconds, SecondsBetweenKills) / 2, KillWorker),
            Every(seconds / 20, seconds / 10, () => HostMegabytes.Add(ChildProgram.ResidentMegabytes(host))),
        ];
        try
        {
            Packets = Barrage.Send(server.Port, seconds, edo => OscData.Message("/tuning/edo", edo), stop);
        }
        finally
        {
            over.Cancel();
            Task.WhenAll(troubles).GetAwaiter().GetResult();
        }
        LetGo(client);
    }

    /// <summary>Each note is released by itself, since a panic would hide one that was stuck.</summary>
    private void LetGo(OscClient client)
    {
        server.SavePatch("// Silence.");
        for (var voice = 0; voice < choir.Voices; voice++)
            client.Send("/note/release", voice + 1);
        var waited = Stopwatch.StartNew();
        while ((StuckVoices = server.Stats()("voices")) > 0 && waited.Elapsed.TotalSeconds < 20)
            Thread.Sleep(100);
    }

    /// <summary>362,880 rows, and 7 MB of reply.</summary>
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

    private void SavePatch() => server.SavePatch(Invariant($$"""
        Pdef("soak", Pbind({ degree: Pwhite(0, {{7 + server.Reloads % 7}}), dur: 0.125, amp: {{choir.Amp}} })).play();
        """));

    private void KillWorker()
    {
        var since = Stopwatch.StartNew();
        using (var worker = Process.GetProcessById((int)server.Stats()("worker_pid")))
            worker.Kill();
        server.AwaitAnswer();
        Recoveries.Add(since.Elapsed.TotalSeconds);
    }
}
