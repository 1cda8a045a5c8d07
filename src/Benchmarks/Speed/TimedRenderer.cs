using System.ComponentModel;
using System.Diagnostics;
using static System.FormattableString;

namespace LiveScales.Benchmarks.Speed;

/// <summary>A timed renderer is a program that renders a workload to a file, timed as a whole command.</summary>
/// <param name="Name">Names its row of the table.</param>
/// <param name="Workload">Is what it renders.</param>
/// <param name="Prepare">
/// Writes its input in a folder, and gives the command that renders so many seconds to out.wav there.
/// </param>
internal sealed record TimedRenderer(
    string Name, VoiceWorkload Workload, Func<string, double, ProcessStartInfo> Prepare)
{
    private const string OutputFile = "out.wav";

    /// <summary>Renders with a pool of so many voices, and with the widest lanes unless others are named.</summary>
    public static TimedRenderer LiveScales(
        BenchmarkContext context, string name, VoiceWorkload workload, int pool, int? lanes = null)
    {
        return new TimedRenderer(name, workload, (folder, seconds) =>
        {
            File.WriteAllText(Path.Combine(folder, "choir.cues"), workload.Cues(seconds));
            string[] laneOption = lanes is null ? [] : ["--lanes", $"{lanes}"];
            return context.LiveScalesCommand([
                "render", "choir.cues", "-o", OutputFile, "--seconds", Invariant($"{seconds}"),
                "--voices", $"{pool}", "--rate", $"{VoiceWorkload.Rate}", .. laneOption]);
        });
    }

    /// <summary>Renders with scsynth or supernova.</summary>
    public static TimedRenderer SuperCollider(string program, VoiceWorkload workload, params string[] options)
    {
        return new TimedRenderer(program, workload, (folder, seconds) =>
        {
            File.WriteAllBytes(Path.Combine(folder, "choir.osc"), SuperColliderScore.Of(workload, seconds));
            return new ProcessStartInfo(program, [
                "-o", "2", "-n", $"{2 * workload.Voices}", "-m", "262144", "-D", "0", .. options,
                "-N", "choir.osc", "_", OutputFile, $"{VoiceWorkload.Rate}", "WAV", "float"]);
        });
    }

    public static TimedRenderer Csound(VoiceWorkload workload) => new("csound", workload, (folder, seconds) =>
    {
        var vowel = VoiceWorkload.Vowel;
        var bands = vowel.FrequenciesHz.Select(
            (hz, k) => Invariant($"butterbp(aSaw, {hz}, {vowel.BandwidthsHz[k]}) * {vowel.Gain(k)}"));
        File.WriteAllText(Path.Combine(folder, "choir.orc"), Invariant($"""
            sr = {VoiceWorkload.Rate}
            ksmps = 64
            nchnls = 2
            0dbfs = 1
            instr 1
              aSaw vco2 1, p4
              kLevel linseg 0, {VoiceWorkload.AttackSeconds}, {workload.Amp}
              aLeft, aRight pan2 ({string.Join(" + ", bands)}) * kLevel, p5
              outs aLeft, aRight
            endin

            """));
        var notes = Enumerable.Range(0, workload.Voices).Select(
            voice => Invariant($"i 1 0 {seconds} {workload.HzOf(voice)} {(VoiceWorkload.PanOf(voice) + 1) / 2}"));
        File.WriteAllLines(Path.Combine(folder, "choir.sco"), notes);
        return new ProcessStartInfo("csound", ["-d", "-m0", "-W", "-f", "-o", OutputFile, "choir.orc", "choir.sco"]);
    });

    /// <summary>Gives the seconds that a render takes, or null if the program is not installed.</summary>
    /// <exception cref="IOException">It failed, or its output is short or silent.</exception>
    public double? Time(string folder, double seconds)
    {
        var start = Prepare(folder, seconds);
        start.WorkingDirectory = folder;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        File.Delete(Path.Combine(folder, OutputFile));
        var watch = Stopwatch.StartNew();
        try
        {
            using var process = Process.Start(start)!;
            _ = process.StandardOutput.ReadToEndAsync();
            var errors = process.StandardError.ReadToEndAsync();
            process.WaitForExit();
            var taken = watch.Elapsed.TotalSeconds;
            if (!HasSound(Path.Combine(folder, OutputFile), seconds))
                throw new IOException($"{Name} rendered no sound: {errors.Result}");
            return taken;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static bool HasSound(string path, double seconds)
    {
        const int FrameBytes = 8;
        const int TailBytes = 4096;
        var bytes = File.Exists(path) ? File.ReadAllBytes(path) : [];
        return bytes.Length >= Math.Max(0.95 * seconds * VoiceWorkload.Rate * FrameBytes, TailBytes)
            && bytes.AsSpan(^TailBytes).ContainsAnyExcept((byte)0);
    }
}
