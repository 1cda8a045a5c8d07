using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The expression is what a player's controllers are doing to a note, on top of its settings.</summary>
/// <param name="Gain">A factor on the level.</param>
/// <param name="Pan">What is added to the pan.</param>
/// <param name="VowelShift">What is added to the vowel shift.</param>
/// <param name="Bend">How the pitch is bent.</param>
/// <param name="Periods">The periods by which the note's channel shifts it.</param>
[AudioThread]
internal readonly record struct NoteExpression(
    double Gain, double Pan = 0, double VowelShift = 0, PitchBend Bend = default, int Periods = 0)
{
    public static NoteExpression None => new(Gain: 1);
}
