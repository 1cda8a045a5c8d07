using LiveScales.Engine.Commands;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Tests.Models.Singer;

/// <summary>These helpers have a performance sing phonemes, and measure what comes of it.</summary>
internal static class Singing
{
    /// <summary>Posts a singer's note at a time, with or without the preview that a timed note gets.</summary>
    /// <param name="performance">The performance.</param>
    /// <param name="seconds">The time of the note's beat.</param>
    /// <param name="phonemes">The names of the phonemes, with spaces between them.</param>
    /// <param name="settings">The note's other settings.</param>
    /// <param name="isKnownAhead">Whether it is previewed.</param>
    public static Performance Sing(
        this Performance performance, double seconds, string phonemes, string settings = "", bool isKnownAhead = true)
    {
        var slot = 1 + (int)(seconds * 100);
        var note = Command.Play(performance.Settings($"voice singer vowel bassA key 48 lyric {slot} {settings}"));
        performance.At(0).Define(slot, phonemes);
        if (isKnownAhead)
            performance.At(Math.Max(seconds - 0.25, 0)).Post(note.AsPreviewOf(performance.FrameAt(seconds)));
        return performance.At(seconds).Post(note);
    }

    public static long FrameAt(this Performance performance, double seconds) =>
        (long)Math.Round(seconds * performance.Synth.SampleRate);

    /// <summary>Gives the mean power in decibels of the partials that lie between two frequencies.</summary>
    public static double BandDecibels(this Sound sound, double lowHz, double highHz)
    {
        var stepHz = Math.Max(1 / sound.Seconds, (highHz - lowHz) / 60);
        var steps = Enumerable.Range(0, (int)((highHz - lowHz) / stepHz) + 1);
        return 10 * Math.Log10(steps.Average(step => Math.Pow(sound.AmplitudeAt(lowHz + step * stepHz), 2)) + 1e-30);
    }

    /// <summary>Gives the frequency of the strongest harmonic of a pitch that lies between two frequencies.</summary>
    public static double StrongestHarmonic(this Sound sound, double pitchHz, double lowHz, double highHz) =>
        Enumerable.Range(1, 100).Select(number => number * pitchHz)
            .Where(hz => hz >= lowHz && hz <= highHz).MaxBy(sound.AmplitudeAt);

    /// <summary>Gives the pitch in cents above a frequency, in windows of 40 ms that lie 10 ms apart.</summary>
    public static double[] Contour(this Sound sound, double hz) =>
        [.. Enumerable.Range(0, (int)(sound.Seconds * 100) - 4)
            .Select(step => Sound.Cents(sound.From(step / 100.0, (step + 4) / 100.0).PitchNear(hz, 150), hz))];

    public static Performance Define(this Performance performance, int slot, string phonemes)
    {
        var sounds = phonemes.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Enum.Parse<Phoneme>).ToArray();
        return performance.Post(Command.DefineLyric(slot, new LyricSounds(sounds)));
    }
}
