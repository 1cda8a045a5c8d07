using LiveScales.Engine.Kernel;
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
            (Renderer.SuperCollider("scsynth", held), 3),
            (Renderer.LiveScales($"livescales, {LaneBank.BestWidth} lanes", held, Voices), 60),
            (Renderer.LiveScales("livescales, vibrato and glides", held with { IsMoving = true }, Voices), 40),
        ];
        if (everything)
        {
            rows.InsertRange(
                1, [(Renderer.SuperCollider("supernova", held, "-T", "1"), 3), (Renderer.Csound(held), 2)]);
            for (var lanes = LaneBank.BestWidth / 2; lanes >= 4; lanes /= 2)
                rows.Add((Renderer.LiveScales($"livescales, {lanes} lanes", held, Voices, lanes), 30));
            foreach (var (voices, seconds) in new[] { (1, 300), (64, 200), (LargePool, 8) })
                rows.Add(
                    (Renderer.LiveScales($"livescales, pool of {LargePool}", new Choir(voices), LargePool), seconds));
        }

        Terminal.Say(
            $"Held formant voices at {Choir.Rate} Hz on one core: whole commands, less their start-up, "
            + $"best of {rounds}.\n");
        Terminal.Say($"{"renderer",-32}{"voices",7}{"% of a core",13}{"voices in real time",21}{"times scsynth",15}");
        var folder = Directory.CreateTempSubdirectory("livescales-bench-");
        try
        {
            double? peer = null;
            foreach (var (renderer, seconds) in rows)
            {
                var load = LoadOf(renderer, seconds, rounds, folder.FullName);
                var capacity = renderer.Choir.Voices / load;
                peer = renderer.Name == "scsynth" ? capacity : peer;
                Terminal.Say(Invariant($"{renderer.Name,-32}{renderer.Choir.Voices,7}")
                    + (load is null ? "  not installed"
                        : Invariant($"{100 * load,13:0.00}{capacity,21:N0}{capacity / peer,15:0.0}")));
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Seconds of work for each second of sound.</summary>
    private static double? LoadOf(Renderer renderer, double seconds, int rounds, string folder)
    {
        double? Best(double length) => Enumerable.Range(0, rounds).Min(_ => renderer.Time(folder, length));
        return (Best(StartUpSeconds + seconds) - Best(StartUpSeconds)) / seconds;
    }
}
