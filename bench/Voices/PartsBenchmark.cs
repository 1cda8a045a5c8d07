using LiveScales.Benchmarks;
using LiveScales.Engine.Blocks;

namespace LiveScales.Bench.Voices;

/// <summary>Times voices that are dealt out among 32 parts beside the same voices in one.</summary>
internal static class PartsBenchmark
{
    private const int Parts = 32;
    private const int Rounds = 200;
    private const int BlocksInTurn = 20;
    private const double MostRatio = 1.2;

    public static bool Run()
    {
        Console.WriteLine($"{"% of a core",-36}{"one part",10}{$"{Parts} parts",10}{"ratio",8}");
        var worst = 0.0;
        foreach (var voices in new[] { 32, 256, 1024 })
        {
            worst = Math.Max(worst, Compare($"{voices} formant voices", voices, "voice formant"));
            worst = Math.Max(worst, Compare($"{voices} sines", voices, "voice sine"));
        }

        Compare("1024 formant voices on 16 pairs", 1024, "voice formant", AudioBuffer.MostChannels);
        return worst <= MostRatio;
    }

    private static double Compare(string title, int voices, string defaults, int channels = AudioBuffer.Stereo)
    {
        var workload = new VoiceWorkload(voices) { Channels = channels };
        var synths = Array.ConvertAll([1, Parts], parts => EngineTimer.Playing(
            (workload with { Parts = parts }).Cues(seconds: 0) + $"0 /part/*/set {defaults}\n", voices, channels));
        var loads = EngineTimer.LoadsOf(synths, Rounds, BlocksInTurn);
        Console.WriteLine($"{title,-36}{100 * loads[0],10:0.000}{100 * loads[1],10:0.000}{loads[1] / loads[0],8:0.00}");
        return loads[1] / loads[0];
    }
}
