namespace LiveScales.Live.Tests;

/// <summary>Plays sine waves, so that each partial heard is a note, and asserts which notes sound.</summary>
internal static class Chords
{
    public const string SineDefaults = "0 /set voice sine release 0.01 amp 0.05\n";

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
        foreach (var hz in Enumerable.Range(1, 12).Select(partial => partial * HeardChords.Hz(60)))
            Assert.InRange(one.After(0.5).AmplitudeAt(hz) / two.After(0.5).AmplitudeAt(hz), 0.98, 1.02);
    }
}
