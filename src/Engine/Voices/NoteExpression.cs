using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The expression is what a player's controllers are doing to a note, on top of its settings.</summary>
/// <param name="Gain">A factor on the level.</param>
/// <param name="Pan">What is added to the pan.</param>
/// <param name="VowelShift">What is added to the vowel shift.</param>
/// <param name="Bend">How the pitch is bent.</param>
/// <param name="Periods">The periods by which the note's channel shifts it.</param>
/// <param name="Pressure">How hard its key is pressed, from 0 to 1.</param>
[AudioThread]
internal readonly record struct NoteExpression(
    double Gain, double Pan = 0, double VowelShift = 0, PitchBend Bend = default, int Periods = 0, double Pressure = 0)
{
    /// <summary>Full pressure goes a little beyond full velocity, so that it is heard on any note.</summary>
    private const double MostEffort = 1.15;

    public static NoteExpression None => new(Gain: 1);

    /// <summary>The breath controller and the expression pedal have taken this share of the effort away.</summary>
    public double Easing { get; init; }

    /// <summary>Gives the effort of a note that was struck with a velocity from 0 to 1. Pressure adds to it.</summary>
    public double EffortOf(double velocity) => double.Lerp(velocity, MostEffort, Pressure) * (1 - Easing);

    /// <summary>
    /// Gives the factor on the level of a note that was struck with a velocity from 0 to 1. With no swell, pressure can
    /// double the level, so that a keyboard without it plays at the level written. With a swell of 1 it raises the
    /// velocity to the highest instead.
    /// </summary>
    public double GainOf(double velocity, double swell)
    {
        var swollen = double.Lerp(velocity, 1, swell * Pressure);
        return swollen * swollen * Gain * (1 + (1 - swell) * Pressure);
    }
}
