using static System.FormattableString;

namespace LiveScales.Benchmarks.Speed;

/// <summary>This benchmark finds how many voices each renderer keeps up in real time on one core, in one run.</summary>
internal sealed class SpeedBenchmark(BenchmarkContext context)
{
    private const int Voices = 1024;
    private const int LargePool = 8192;

    /// <summary>A render this short is all start-up, and its time is taken from the long one's.</summary>
    private const double StartUpSeconds = 0.05;

    /// <summary>Times the renderers and prints a table of them.</summary>
    /// <param name="rounds">Each command is run this often, and its best time counts.</param>
    /// <param name="everything">Adds the other peers, lane widths and pool sizes.</param>
    public void Run(int rounds, bool everything)
    {
        var trials = ChooseTrials(everything);
        context.Output.WriteLine(
            $"Held formant voices at {VoiceWorkload.Rate} Hz on one core: whole commands, less their start-up.");
        var folder = Directory.CreateTempSubdirectory("livescales-bench-");
        try
        {
            // The renderers take turns, so that a slow spell falls on all alike.
            for (var round = 1; round <= rounds; round++)
            {
                context.Output.WriteLine($"Round {round} of {rounds}; the best counts.");
                foreach (var trial in trials)
                    trial.Run(folder.FullName);
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        Print(trials);
    }

    /// <summary>Lists the rows of the table, of which scsynth's is the first.</summary>
    private List<Trial> ChooseTrials(bool everything)
    {
        var held = new VoiceWorkload(Voices);
        List<Trial> trials = [new(TimedRenderer.SuperCollider("scsynth", held), 2)];
        if (everything)
        {
            trials.Add(new Trial(TimedRenderer.SuperCollider("supernova", held, "-T", "1"), 1.5));
            trials.Add(new Trial(TimedRenderer.Csound(held), 1));
        }

        trials.Add(OwnTrial($"{Engine.Synth.WidestLanes} lanes", held, Voices, seconds: 40));
        trials.Add(OwnTrial("in 32 parts", held with { Parts = 32 }, Voices, seconds: 40));
        trials.Add(OwnTrial("vibrato and glides", held with { IsMoving = true }, Voices, seconds: 30));
        trials.Add(OwnTrial("singers in mid-word", held with { IsSinging = true }, Voices, seconds: 12));
        if (everything)
        {
            for (var lanes = Engine.Synth.WidestLanes / 2; lanes >= 4; lanes /= 2)
                trials.Add(OwnTrial($"{lanes} lanes", held, Voices, seconds: 25, lanes));
            foreach (var (voices, seconds) in new[] { (1, 300), (64, 200), (LargePool, 5) })
                trials.Add(OwnTrial($"pool of {LargePool}", new VoiceWorkload(voices), LargePool, seconds));
        }

        return trials;
    }

    private Trial OwnTrial(string detail, VoiceWorkload workload, int pool, double seconds, int? lanes = null) =>
        new(TimedRenderer.LiveScales(context, $"livescales, {detail}", workload, pool, lanes), seconds);

    private void Print(List<Trial> trials)
    {
        context.Output.WriteLine(
            $"\n{"renderer",-32}{"voices",7}{"% of a core",13}{"voices in real time",21}{"times scsynth",15}");
        var scsynthVoices = trials[0].RealTimeVoices;
        foreach (var trial in trials)
        {
            var title = Invariant($"{trial.Renderer.Name,-32}{trial.Renderer.Workload.Voices,7}");
            var voices = trial.RealTimeVoices;
            var figures = Invariant($"{100 * trial.Load,13:0.00}{voices,21:N0}{voices / scsynthVoices,15:0.0}");
            context.Output.WriteLine(title + (trial.Load is null ? "  not installed" : figures));
        }
    }

    /// <summary>A trial holds the times of one renderer, which renders so many seconds in each round.</summary>
    private sealed class Trial(TimedRenderer renderer, double seconds)
    {
        private readonly List<double?> startUpTimes = [];
        private readonly List<double?> wholeTimes = [];

        public TimedRenderer Renderer => renderer;

        /// <summary>The load is the seconds of work for each second of sound, or null if it is not installed.</summary>
        public double? Load => (wholeTimes.Min() - startUpTimes.Min()) / seconds;

        public double? RealTimeVoices => renderer.Workload.Voices / Load;

        public void Run(string folder)
        {
            startUpTimes.Add(renderer.Time(folder, StartUpSeconds));
            wholeTimes.Add(renderer.Time(folder, StartUpSeconds + seconds));
        }
    }
}
