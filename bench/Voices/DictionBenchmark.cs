using System.Diagnostics;

namespace LiveScales.Bench.Voices;

/// <summary>
/// Has PocketSphinx pick each word from six that differ in one sound, as in the Modified Rhyme Test. A recogniser that
/// was trained on speech is only a rough judge of singing, so two speech synthesizers take the same test.
/// </summary>
internal sealed class DictionBenchmark(string folder)
{
    private const string Model = "/usr/share/pocketsphinx/model/en-us";
    private const double SlotSeconds = 1.5;
    private const int SlotFrames = (int)(SlotSeconds * 48000);

    private readonly string[][] sets = Array.ConvertAll(
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Voices/rhymes.txt")), line => line.Split(' '));

    private string[] Words => [.. sets.SelectMany(words => words).Distinct()];

    public static bool Run()
    {
        var folder = Directory.CreateTempSubdirectory("livescales-diction-");
        try
        {
            return new DictionBenchmark(folder.FullName).Compare();
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private bool Compare()
    {
        var words = Words.ToHashSet();
        var entries = File.ReadLines($"{Model}/cmudict-en-us.dict").Where(line => words.Contains(line.Split(' ')[0]));
        File.WriteAllLines(Path.Combine(folder, "words.dict"), entries);

        Speak(word => ["flite", "-voice", "rms", "-t", word, "-o", "said.wav"]);
        Score("Flite, speaking");
        Speak(word => ["espeak-ng", "-v", "en-us+klatt", "-w", "said.wav", word]);
        var peer = Score("eSpeak NG's Klatt voice, speaking");
        Sing("vowel bassA key 48");
        var bass = Score("bass, C3");
        Sing("vowel tenorA key 55");
        var tenor = Score("tenor, G3");
        Sing("vowel altoA key 62");
        Score("alto, D4");
        Sing("vowel bassA key 48 unison 8");
        Score("eight basses, C3");
        return Math.Min(bass, tenor) >= peer;
    }

    private void Speak(Func<string, string[]> command)
    {
        foreach (var word in Words)
        {
            Execute(command(word));
            Prepare("said.wav", word, "pad", "0.3", "0.3");
        }
    }

    private void Sing(string settings)
    {
        var cues = Words.Select((word, index) => FormattableString.Invariant(
            $"{index * SlotSeconds + 0.4} /note/play voice singer {settings} dur 0.45 release 0.05 lyric {word}"));
        File.WriteAllLines(Path.Combine(folder, "words.cues"), cues);
        Execute([Path.Combine(AppContext.BaseDirectory, "livescales"), "render", "words.cues", "-o", "sung.wav"]);
        foreach (var (index, word) in Words.Index())
            Prepare("sung.wav", word, "pad", "0", "2", "trim", $"{index * SlotFrames}s", $"{SlotFrames}s");
    }

    /// <summary>Writes a word as the recogniser wants it. Pure silence upsets that, so there is dither.</summary>
    private void Prepare(string source, string word, params string[] effects) => Execute(
    [
        "sox", "-R", source, "-r", "16000", "-c", "1", "-b", "16", "-e", "signed", "-t", "raw", $"{word}.raw",
        .. effects, "gain", "-n", "-12", "rate", "16000", "dither",
    ]);

    private double Score(string name)
    {
        var percent = 100.0 * sets.Sum(CountRecognised) / sets.Sum(words => words.Length);
        Console.WriteLine($"{name,-36}{percent,4:0}%");
        return percent;
    }

    private int CountRecognised(string[] words)
    {
        var grammar = $"#JSGF V1.0;\ngrammar words;\npublic <word> = {string.Join(" | ", words)};\n";
        File.WriteAllText(Path.Combine(folder, "words.gram"), grammar);
        File.WriteAllLines(Path.Combine(folder, "words.ctl"), words);
        Execute(
        [
            "pocketsphinx_batch", "-adcin", "yes", "-cepdir", ".", "-cepext", ".raw", "-ctl", "words.ctl",
            "-hmm", $"{Model}/en-us", "-dict", "words.dict", "-jsgf", "words.gram", "-hyp", "heard",
            "-remove_silence", "no", "-bestpath", "no", "-beam", "1e-120", "-wbeam", "1e-100", "-pbeam", "1e-120",
        ]);
        var heard = File.ReadAllLines(Path.Combine(folder, "heard")).Select(line => line.Split('(')[0].Trim());
        return words.Zip(heard).Count(pair => pair.First == pair.Second);
    }

    private void Execute(string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = folder,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new IOException($"{command[0]} failed: {errors}");
    }
}
