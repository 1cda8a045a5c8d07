using System.ComponentModel;
using System.Diagnostics;
using static System.FormattableString;

namespace LiveScales.Host.Benchmarks;

/// <summary>A program that can render the choir to a file, timed as a whole command.</summary>
/// <param name="Name">For the table.</param>
/// <param name="Choir">What it renders.</param>
/// <param name="Command">
/// Writes its input in a folder, and gives the command that renders so many seconds to out.wav there.
/// </param>
internal sealed record Renderer(string Name, Choir Choir, Func<string, double, ProcessStartInfo> Command)
{
    private const string Output = "out.wav";

    public static Renderer LiveScales(string name, Choir choir, int pool, int? lanes = null) =>
        new(name, choir, (folder, seconds) =>
    {
        File.WriteAllText(Path.Combine(folder, "choir.cues"), choir.Cues(seconds));
        return Executable.StartInfo([
            "render", "choir.cues", "-o", Output, "--seconds", Invariant($"{seconds}"), "--voices",
            $"{pool}", "--rate", $"{Choir.Rate}",
            .. lanes is null ? Array.Empty<string>() : ["--lanes", $"{lanes}"]]);
    });

    public static Renderer SuperCollider(string program, Choir choir, params string[] options) =>
        new(program, choir, (folder, seconds) =>
    {
        File.WriteAllBytes(Path.Combine(folder, "choir.osc"), SuperColliderScore.Of(choir, seconds));
        return new(program, ["-o", "2", "-n", $"{2 * choir.Voices}", "-m", "262144", "-D", "0",
            .. options, "-N", "choir.osc", "_", Output, $"{Choir.Rate}", "WAV", "float"]);
    });

    public static Renderer Csound(Choir choir) => new("csound", choir, (folder, seconds) =>
    {
        var vowel = Choir.Vowel;
        var bands = vowel.FrequenciesHz.Select(
            (hz, k) => Invariant($"butterbp(aSaw, {hz}, {vowel.BandwidthsHz[k]}) * {vowel.Gain(k)}"));
        File.WriteAllText(Path.Combine(folder, "choir.orc"), Invariant($"""
            sr = {Choir.Rate}
            ksmps = 64
            nchnls = 2
            0dbfs = 1
            instr 1
              aSaw vco2 1, p4
              kLevel linseg 0, {Choir.AttackSeconds}, {choir.Amp}
              aLeft, aRight pan2 ({string.Join(" + ", bands)}) * kLevel, p5
              outs aLeft, aRight
            endin

            """));
        File.WriteAllLines(Path.Combine(folder, "choir.sco"), Enumerable.Range(0, choir.Voices)
            .Select(voice => Invariant($"i 1 0 {seconds} {choir.HzOf(voice)} {(Choir.PanOf(voice) + 1) / 2}")));
        return new("csound", ["-d", "-m0", "-W", "-f", "-o", Output, "choir.orc", "choir.sco"]);
    });

    /// <summary>The seconds that the command takes; null if the program is not installed.</summary>
    /// <exception cref="IOException">It failed, or its output is short or silent.</exception>
    public double? Time(string folder, double seconds)
    {
        var start = Command(folder, seconds);
        start.WorkingDirectory = folder;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        File.Delete(Path.Combine(folder, Output));
        var watch = Stopwatch.StartNew();
        try
        {
            using var process = Process.Start(start)!;
            var _ = process.StandardOutput.ReadToEndAsync();
            var errors = process.StandardError.ReadToEndAsync();
            process.WaitForExit();
            var taken = watch.Elapsed.TotalSeconds;
            return HasSound(Path.Combine(folder, Output), seconds)
                ? taken
                : throw new IOException($"{Name} rendered no sound: {errors.Result}");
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
        return bytes.Length >= Math.Max(0.95 * seconds * Choir.Rate * FrameBytes, TailBytes)
            && bytes.AsSpan(^TailBytes).ContainsAnyExcept((byte)0);
    }
}
