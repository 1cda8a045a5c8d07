using LiveScales.Engine.Models;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Voices;
using LiveScales.Host.Rendering;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lyrics;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Host.Tests.Lyrics;

/// <summary>This is a simulated host whose voice is the singer, and whose worker can be made to stall.</summary>
internal sealed class SingingHost
{
    private readonly InlineWorker worker;

    public SingingHost(Scratch? files = null)
    {
        var context = new CallContext { ResolvePath = path => files?.PathOf(path) ?? path };
        worker = new InlineWorker(Host.Instrument, context, new RecordedLog());
        Send("/set voice singer release 0");
    }

    public SimulatedHost Host { get; } = new();

    public bool IsWorkerStalled { get; set; }

    /// <summary>Gives in IPA what each held note sings, from low to high. A plain vowel is a dot.</summary>
    public string Held => string.Join(' ', Host.Instrument.Synth.Sounding.ToArray()
        .Where(voice => voice.Phase == VoicePhase.Held).OrderBy(voice => voice.Hz).Select(LyricOf));

    public static string LyricOf(Voice voice)
    {
        if (voice.Model is not SingerModel singer)
            return ".";

        var language = (Language)voice.Settings[SingerParameters.Language];
        var lyric = singer.Lyrics[(int)voice.Settings[SingerParameters.Lyric], language];
        var phonemes = new Phoneme[lyric.Length];
        return lyric.CopyTo(phonemes) == 0 ? "." : IpaText.Write(phonemes);
    }

    /// <summary>Sends lines as a cue file has them, all before the worker can answer, and plays for a moment.</summary>
    public void Send(params string[] lines)
    {
        foreach (var line in lines)
            Host.Send(OscLine.Encode(line));
        Play(0.01);
    }

    public void Play(double seconds)
    {
        if (!IsWorkerStalled)
            worker.Pump();
        Host.Play(seconds);
    }

    /// <summary>Sends each line a tenth of a second after the last, and gives what is held after each.</summary>
    public string SingEach(params string[] lines) => string.Join(" | ", lines.Select(line =>
    {
        Send(line);
        var held = Held;
        Play(0.1);
        return held;
    }));

    /// <summary>Plays so many short notes, and gives what they sing.</summary>
    public string SingNotes(int count, string prefix = "") =>
        SingEach([.. Enumerable.Repeat($"{prefix}/note/play dur 0.05", count)]);
}
