using LiveScales.Engine.Settings;
using static LiveScales.Testing.HeardChords;

namespace LiveScales.Engine.Tests.Keys;

/// <summary>These helpers play keys as sine waves, so that each partial heard is a note.</summary>
internal static class SineKeys
{
    public static Performance Sines() => new Performance().Set("voice sine release 0.01 amp 0.05");

    public static Performance Mono(this Performance performance) =>
        performance.Change(PartSettingGroups.IsMono, new() { IsMono = true });

    public static Performance BendRange(this Performance performance, double range, bool isAlongScale = false) =>
        performance.Change(PartSettingGroups.Bend, new() { Bend = new(range, isAlongScale) });

    /// <summary>Renders, and asserts the chord of each half second in turn.</summary>
    public static Sound HasChords(this Performance performance, params double[][] chords)
    {
        var sound = performance.Render(chords.Length / 2.0);
        for (var index = 0; index < chords.Length; index++)
            sound.After(index / 2.0).IsChord(chords[index]);
        return sound;
    }

    /// <summary>Gives the level of a note in the second half second, over its level in the first.</summary>
    public static double LevelChange(this Sound sound, double note) =>
        sound.After(0.5).AmplitudeAt(Hz(note)) / sound.After(0).AmplitudeAt(Hz(note));

    /// <summary>Asserts that a performance comes to have the first twelve partials of a vowel on middle C.</summary>
    public static void Sings(this Performance performance, string vowel)
    {
        var heard = performance.Render(1).After(0.5);
        var expected = new Performance().Set($"vowel {vowel}").Midi(144, 60, 100).Render(1).After(0.5);
        foreach (var hz in Enumerable.Range(1, 12).Select(partial => partial * HeardChords.Hz(60)))
            Assert.InRange(heard.AmplitudeAt(hz) / expected.AmplitudeAt(hz), 0.98, 1.02);
    }
}
