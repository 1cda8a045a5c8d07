namespace LiveScales.Live.Tests;

/// <summary>Plays sine waves, so that each partial heard is a note, and asserts which notes sound.</summary>
internal static class Chords
{
    public const string SineDefaults = "0 /set voice sine release 0.01 amp 0.05\n";

    /// <summary>The frequency of a MIDI note number with a fraction.</summary>
    public static double Hz(double note) => Sound.StepHz(note - 60);

    /// <summary>The settled part of the half second that begins then.</summary>
    public static Sound After(this Sound sound, double seconds) => sound.From(seconds + 0.15, seconds + 0.5);

    /// <summary>Asserts that these notes sound, within 0.05 cent, and nothing else does.</summary>
    public static void IsChord(this Sound sound, params double[] notes)
    {
        var pitches = Array.ConvertAll(notes, Hz);
        sound.HasPitches(0.05, pitches);
        var heard = Math.Sqrt(pitches.Sum(hz => Math.Pow(sound.AmplitudeAt(hz), 2) / 2));
        Assert.InRange(sound.Rms, 0.97 * heard, 1.03 * heard);
    }

    /// <summary>Asserts the chord of each half second in turn. A semicolon also ends a cue.</summary>
    public static void AssertChords(string cues, params double[][] chords)
    {
        var sound = CuePlayer.Render(SineDefaults + cues.Replace(';', '\n'), chords.Length / 2.0);
        for (var index = 0; index < chords.Length; index++)
            sound.After(index / 2.0).IsChord(chords[index]);
    }

    /// <summary>Asserts that two ways of asking give the same first twelve partials of middle C.</summary>
    public static void AssertSameVowel(string cues, string other)
    {
        var one = CuePlayer.Render(cues.Replace(';', '\n'), 1);
        var two = CuePlayer.Render(other.Replace(';', '\n'), 1);
        foreach (var hz in Enumerable.Range(1, 12).Select(partial => partial * Hz(60)))
            Assert.InRange(one.After(0.5).AmplitudeAt(hz) / two.After(0.5).AmplitudeAt(hz), 0.98, 1.02);
    }
}
