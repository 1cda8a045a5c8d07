using LiveScales.Host.Rendering;
using LiveScales.Protocol.Cues;
using WaveFileWriter = NAudio.Wave.WaveFileWriter;
using WaveFormat = NAudio.Wave.WaveFormat;

namespace LiveScales.Host.Tests.Songs;

/// <summary>A scratch folder of songs and their files, in which cues are rendered.</summary>
internal sealed class SongFolder : IDisposable
{
    /// <summary>These defaults make a note a plain tone that begins at once and ends in 10 ms.</summary>
    public const string Plain = """ "voice": "sine", "attack": 0, "release": 0.01 """;

    public Scratch Files { get; } = new();

    /// <summary>This renderer played the latest cues.</summary>
    public CueRenderer Renderer { get; private set; } = new();

    /// <summary>The JSON of the last answer among the latest cues.</summary>
    public string LastAnswer => (string)Renderer.Replies[^1].Arguments[^1]!;

    public void Dispose() => Files.Dispose();

    /// <summary>Writes a song file that has these fields besides its format.</summary>
    public string WriteSong(string name, string fields = "") =>
        Files.Write(name, $$"""{ "format": "livescales-song", "version": 1, {{fields}} }""");

    /// <summary>Writes a song whose patch plays a tone on each beat, in a part that only this song has.</summary>
    public void WriteBackedSong(string name, double hz, double bpm, string moreCode = "")
    {
        Files.Write($"{name}.js", $$"""Pbind({ part: "{{name}}", freq: {{hz}}, legato: 0.2 }).play(); {{moreCode}}""");
        WriteSong($"{name}.json", $$"""
            "bpm": {{bpm}}, "patch": "{{name}}.js", "parts": [{ "name": "{{name}}", "defaults": { {{Plain}} } }]
            """);
    }

    /// <summary>
    /// Writes a tenth of a second of a sine, which loops smoothly if its frequency is a multiple of 10.
    /// </summary>
    public string WriteTone(string name, double hz)
    {
        using var writer = new WaveFileWriter(Files.PathOf(name), WaveFormat.CreateIeeeFloatWaveFormat(48000, 1));
        for (var frame = 0; frame < 4800; frame++)
            writer.WriteSample((float)(0.5 * Math.Sin(2 * Math.PI * hz * frame / 48000)));

        return Files.PathOf(name);
    }

    /// <summary>
    /// Renders cues on a new instrument, after the server's own patch if the folder has <c>own.js</c>.
    /// </summary>
    public Sound Render(string cues, double seconds)
    {
        Renderer = new CueRenderer(resolvePath: Files.PathOf);
        var patch = Files.PathOf("own.js");
        var score = new CueList("test.cues", CueFile.Parse("test.cues", cues));
        return Renderer.PlayScripted(File.Exists(patch) ? patch : Files.PathOf("test.cues"), score, seconds);
    }
}
