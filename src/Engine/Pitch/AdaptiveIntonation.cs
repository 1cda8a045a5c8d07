using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Pitch;

/// <summary>
/// Pulls the held notes toward a just chord. Notes that two chords share stay where they are if they can, but a
/// chord's root never lies further from the tuning than the drift limit; so commas cannot pile up.
/// </summary>
[AudioThread]
internal sealed class AdaptiveIntonation
{
    private const double SameClass = 1e-6;

    private readonly ChordTuner tuner = new();
    private Chord chord = new();
    private Chord previous = new();

    public AdaptiveSettings Settings { get; set; } = new EngineSettings().Adaptive;

    public double Amount => Settings.Amount;

    /// <summary>Released notes are left as they were, so that no tail slides.</summary>
    public void Retune(LinkedList<Voice> held)
    {
        (chord, previous) = (previous, chord);
        chord.Count = 0;
        for (var node = held.Last;
            node is not null && Amount > 0 && chord.Count < ChordTuner.MostClasses;
            node = node.Previous)
        {
            if (Adapts(node.Value) && chord.IndexOf(node.Value.WrittenPitch) < 0)
                chord.Classes[chord.Count++] = node.Value.WrittenPitch - Math.Floor(node.Value.WrittenPitch);
        }
        // Sorted, so that the order in which the keys went down makes no difference.
        var classes = chord.Classes.AsSpan(0, chord.Count);
        for (var i = 1; i < classes.Length; i++)
        {
            for (var j = i; j > 0 && classes[j] < classes[j - 1]; j--)
                (classes[j], classes[j - 1]) = (classes[j - 1], classes[j]);
        }
        tuner.PrimeLimit = Settings.PrimeLimit;
        tuner.Tune(classes, chord.Moves);

        var centre = Math.Clamp(CentreThatKeepsCommonTones(held), -Settings.DriftCents / 1200, Settings.DriftCents / 1200);
        for (var i = 0; i < chord.Count; i++)
            chord.Moves[i] += centre;
        foreach (var voice in held)
            voice.Adapt(Adapts(voice) && chord.IndexOf(voice.WrittenPitch) is >= 0 and var index
                ? Amount * chord.Moves[index] : 0);
    }

    private static bool Adapts(Voice voice) => voice.FollowsTuning && double.IsFinite(voice.WrittenPitch);

    /// <summary>Only a note that is being held over counts; a chord struck afresh stands on the tuning.</summary>
    private double CentreThatKeepsCommonTones(LinkedList<Voice> held)
    {
        var sum = 0.0;
        var count = 0;
        for (var node = held.First;
            node is { Value.IsUnheard: false } && count < ChordTuner.MostClasses;
            node = node.Next)
        {
            var now = chord.IndexOf(node.Value.WrittenPitch);
            var before = previous.IndexOf(node.Value.WrittenPitch);
            if (now >= 0 && before >= 0)
            {
                sum = sum + previous.Moves[before] - chord.Moves[now];
                count = count + 1;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    private sealed class Chord
    {
        public double[] Classes { get; } = new double[ChordTuner.MostClasses];

        public double[] Moves { get; } = new double[ChordTuner.MostClasses];

        public int Count { get; set; }

        public int IndexOf(double pitch)
        {
            for (var i = 0; i < Count; i++)
            {
                if (Math.Abs(ChordTuner.Around(pitch - Classes[i])) < SameClass)
                    return i;
            }
            return -1;
        }
    }
}
