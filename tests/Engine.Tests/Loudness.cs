namespace LiveScales.Engine.Tests;

/// <summary>These measures give a sound's level in decibels above a sine of some amp, wherever it is panned.</summary>
internal static class Loudness
{
    private const double WindowSeconds = 0.05;

    /// <summary>Gives the level of the loudest 50 ms, with the power of the two channels added.</summary>
    public static double LoudestDecibels(this Sound sound, double amp)
    {
        var window = (int)(WindowSeconds * sound.Rate);
        var energy = 0.0;
        var most = 0.0;
        for (var frame = 0; frame < sound.Left.Length; frame++)
        {
            energy += PowerAt(sound, frame);
            if (frame >= window)
                energy -= PowerAt(sound, frame - window);
            most = Math.Max(most, energy);
        }
        return DecibelsOf(most / window, amp);
    }

    /// <summary>Gives the level of the whole sound, with the power of the two channels added.</summary>
    public static double MeanDecibels(this Sound sound, double amp) =>
        DecibelsOf(Enumerable.Range(0, sound.Left.Length).Average(frame => PowerAt(sound, frame)), amp);

    private static double PowerAt(Sound sound, int frame) =>
        (double)sound.Left[frame] * sound.Left[frame] + (double)sound.Right[frame] * sound.Right[frame];

    private static double DecibelsOf(double power, double amp) => 10 * Math.Log10(power / (amp * amp / 2));
}
