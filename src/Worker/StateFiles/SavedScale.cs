using System.Text.Json.Serialization;
using LiveScales.Theory.Tunings;

namespace LiveScales.Worker.StateFiles;

/// <summary>The scale of a state file.</summary>
/// <param name="Steps">For each degree, the tuning's step that it is on or nearest to.</param>
/// <param name="Cents">The real pitch of each degree.</param>
/// <param name="CentsFollowSteps">The pitches can be worked out from the steps, so they are ignored.</param>
/// <param name="EveryStep">The scale grows and shrinks with the tuning.</param>
/// <param name="Name">Its name in the catalogue, which is ignored unless that scale has these steps.</param>
internal sealed record SavedScale(
    int[] Steps, double[] Cents, bool CentsFollowSteps = false, bool EveryStep = false,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Name = null)
{
    /// <summary>Whether the steps rise from 0 within the tuning, and the pitches are those of the steps.</summary>
    public bool LiesOn(SavedTuning tuning)
    {
        double CentsAt(int step) => step == 0 ? 0 : tuning.Cents[step - 1];

        return Steps is [0, ..]
            && Steps.SequenceEqual(Steps.Distinct().Order())
            && Steps[^1] < tuning.Cents.Length
            && Steps.Length == Cents.Length
            && Steps.Zip(Cents).All(degree => Math.Abs(CentsAt(degree.First) - degree.Second) < Pitch.SameCents);
    }
}
