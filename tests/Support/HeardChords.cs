namespace LiveScales.Testing;

/// <summary>Checks which notes sound in a render of sine waves.</summary>
internal static class HeardChords
{
    /// <summary>Gives the frequency of a MIDI note number, which may have a fraction.</summary>
    public static double Hz(double note) => Sound.StepHz(note - 60);

    /// <summary>Gives the settled part of the half second that begins at a time.</summary>
    public static Sound After(this Sound sound, double seconds) => sound.From(seconds + 0.15, seconds + 0.5);

    /// <summary>Asserts that these notes sound, within 0.05 cent, and nothing else does.</summary>
    public static void IsChord(this Sound sound, params double[] notes)
    {
        var pitches = Array.ConvertAll(notes, Hz);
        sound.HasPitches(0.05, pitches);
        var heard = Math.Sqrt(pitches.Sum(hz => Math.Pow(sound.AmplitudeAt(hz), 2) / 2));
        Assert.InRange(sound.Rms, 0.97 * heard, 1.03 * heard);
    }
}
