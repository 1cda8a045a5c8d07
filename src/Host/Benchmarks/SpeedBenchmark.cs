using LiveScales.Host.Cli;
using static System.FormattableString;

namespace LiveScales.Host.Benchmarks;

/// <summary>How many voices each renderer can keep up in real time on one core, all in one run.</summary>
internal static class SpeedBenchmark
{
    private const int Voices = 1024;
    private const int LargePool = 8192;

    /// <summary>A render this short is all start-up, and its time is taken from the long one's.</summary>
    private const double StartUpSeconds = 0.05;

    /// <param name="rounds">Each command is run this often, and its best time counts.</param>
    /// <param name="everything">Also the other peers, widths and sizes.</param>
    public static void Run(int rounds, bool everything)
    {
        var held = new Choir(Voices);
        List<(Renderer Renderer, double Seconds)> rows =
        [
            (Renderer.SuperCollider("scsynth", held), 2),
            (Renderer.LiveScales($"livescales, {Engine.Synth.WidestLanes} lanes", held, Voices), 40),
            (Renderer.LiveScales("livescales, vibrato and glides", held with { IsMoving = true }, Voices), 30),
        ];
        if (everything)
        {
            rows.InsertRange(
                1, [(Renderer.SuperCollider("supernova", held, "-T", "1"), 1.5), (Renderer.Csound(held), 1)]);
            for (var lanes = Engine.Synth.WidestLanes / 2; lanes >= 4; lanes /= 2)
                rows.Add((Renderer.LiveScales($"livescales, {lanes} lanes", held, Voices, lanes), 25));
            foreach (var (voices, seconds) in new[] { (1, 300), (64, 200), (LargePool, 5) })
                rows.Add(
                    (Renderer.LiveScales($"livescales, pool of {LargePool}", new Choir(voices), LargePool), seconds));
        }

        Terminal.Say($"Held formant voices at {Choir.Rate} Hz on one core: whole commands, less their start-up.");
        var folder = Directory.CreateTempSubdirectory("livescales-bench-");
        try
        {
            Print(rows.ConvertAll(row => row.Renderer), LoadsOf(rows, rounds, folder.FullName));
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>
    /// Seconds of work for each second of sound. They take turns, so a slow spell falls on all alike.
    /// </summary>
    private static double?[] LoadsOf(List<(Renderer Renderer, double Seconds)> rows, int rounds, string folder)
    {
        var times = rows.ConvertAll(_ => new List<(double? StartUp, double? Whole)>());
        for (var round = 1; round <= rounds; round++)
        {
            Terminal.Say($"Round {round} of {rounds}; the best counts.");
            foreach (var ((renderer, seconds), taken) in rows.Zip(times))
                taken.Add((renderer.Time(folder, StartUpSeconds), renderer.Time(folder, StartUpSeconds + seconds)));
        }
        return [.. rows.Zip(times, (row, taken) =>
            (taken.Min(time => time.Whole) - taken.Min(time => time.StartUp)) / row.Seconds)];
    }

    /// <summary>The first is scsynth.</summary>
    private static void Print(List<Renderer> renderers, double?[] loads)
    {
        Terminal.Say($"\n{"renderer",-32}{"voices",7}{"% of a core",13}{"voices in real time",21}{"times scsynth",15}");
        var peer = renderers[0].Choir.Voices / loads[0];
        foreach (var (renderer, load) in renderers.Zip(loads))
        {
            var capacity = renderer.Choir.Voices / load;
            Terminal.Say(Invariant($"{renderer.Name,-32}{renderer.Choir.Voices,7}") + (load is null
                ? "  not installed"
                : Invariant($"{100 * load,13:0.00}{capacity,21:N0}{capacity / peer,15:0.0}")));
        }
    }
}
