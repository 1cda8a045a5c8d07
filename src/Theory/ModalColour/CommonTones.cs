using MathNet.Numerics;

namespace LiveScales.Theory.ModalColour;

/// <summary>Voice leading in which as few voices move as can.</summary>
internal static class CommonTones
{
    public static double[][] Hold(double[] source, double[] goal, bool noTies, double edo, Tolerance tolerance)
    {
        var from = Unisons(source, edo, tolerance);
        var to = Unisons(goal, edo, tolerance);
        foreach (var unison in from)
        {
            if (to.Find(other => other.Holds(unison.Pitch, tolerance)) is not { } shared)
                continue;
            var held = Math.Min(unison.Moving, shared.Moving);
            unison.Moving -= held;
            shared.Moving -= held;
        }
        from.RemoveAll(unison => unison.Moving == 0);
        List<double[]> ways = [new double[source.Length]];
        if (from.Count == 0)
            return [.. ways];

        var ties = from.Aggregate(1.0, (count, u) => count * SpecialFunctions.Binomial(u.Voices.Count, u.Moving));
        Workload.RequireRows(noTies ? 1 : ties, source.Length, "ask for no_ties");
        var motions = VoiceLeading.Shortest(Leftovers(from), Leftovers(to), Metric.Taxicab, true, edo, tolerance)[0];
        var used = 0;
        foreach (var unison in from)
        {
            var own = motions[used..(used + unison.Moving)];
            used += unison.Moving;
            var choices = Choices.Of(unison.Voices.Count, unison.Moving).Take(noTies ? 1 : int.MaxValue);
            ways = [.. ways.SelectMany(way => choices.Select(chosen => unison.Move(way, chosen, own)))];
        }
        return [.. ways];
    }

    private static List<Unison> Unisons(double[] pitches, double edo, Tolerance tolerance)
    {
        var unisons = new List<Unison>();
        foreach (var (voice, pitch) in pitches.Select(pitch => tolerance.Reduce(pitch, edo)).Index())
        {
            var unison = unisons.Find(known => known.Holds(pitch, tolerance));
            if (unison is null)
            {
                unison = new Unison(pitch);
                unisons.Add(unison);
            }
            unison.Voices.Add(voice);
            unison.Moving++;
        }
        return unisons;
    }

    private static double[] Leftovers(List<Unison> unisons) =>
        [.. unisons.SelectMany(unison => Enumerable.Repeat(unison.Pitch, unison.Moving))];

    /// <summary>The voices on one pitch class, and how many of them have no common tone to stay on.</summary>
    private sealed class Unison(double pitch)
    {
        public double Pitch => pitch;

        public List<int> Voices { get; } = [];

        public int Moving { get; set; }

        public bool Holds(double other, Tolerance tolerance) => Math.Abs(other - pitch) < tolerance.Tiny;

        public double[] Move(double[] way, int[] chosen, double[] motions)
        {
            var moved = way.ToArray();
            for (var i = 0; i < chosen.Length; i++)
                moved[Voices[chosen[i]]] = motions[i];
            return moved;
        }
    }
}
