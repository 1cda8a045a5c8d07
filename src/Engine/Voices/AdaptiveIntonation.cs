using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// Adaptive intonation pulls the held notes toward a just chord. Notes that two chords share stay where they are if
/// they can, but a chord's root never lies further from the tuning than the drift limit, so commas cannot pile up.
/// </summary>
[AudioThread]
internal sealed class AdaptiveIntonation(AdaptiveSettings settings)
{
    private readonly ChordTuner tuner = new();
    private TunedChord chord = new();
    private TunedChord previous = new();

    public AdaptiveSettings Settings { get; set; } = settings;

    /// <summary>Retunes the held voices. Released ones are left as they were, so that no tail slides.</summary>
    public void Retune(LinkedList<Voice> held)
    {
        (chord, previous) = (previous, chord);
        chord.Clear();
        if (Settings.Amount > 0)
            CollectNewestClasses(held);
        tuner.PrimeLimit = Settings.PrimeLimit;
        tuner.Tune(chord.Classes, chord.Moves);

        var driftLimit = Settings.DriftCents / 1200;
        var drift = Math.Clamp(DriftThatKeepsCommonTones(held), -driftLimit, driftLimit);
        foreach (ref var move in chord.Moves)
            move += drift;
        foreach (var voice in held)
        {
            var index = Adapts(voice) ? chord.IndexOf(voice.WrittenPitch) : -1;
            voice.Adapt(index >= 0 ? Settings.Amount * chord.Moves[index] : 0);
        }
    }

    private static bool Adapts(Voice voice) => voice.FollowsTuning && double.IsFinite(voice.WrittenPitch);

    private void CollectNewestClasses(LinkedList<Voice> held)
    {
        for (var node = held.Last; node is not null && !chord.IsFull; node = node.Previous)
        {
            if (Adapts(node.Value))
                chord.Add(node.Value.WrittenPitch);
        }
    }

    /// <summary>Only a note that is being held over counts, so a chord struck afresh stands on the tuning.</summary>
    private double DriftThatKeepsCommonTones(LinkedList<Voice> held)
    {
        var sum = 0.0;
        var count = 0;
        foreach (var voice in held)
        {
            if (voice.IsUnheard || count == ChordTuner.MostClasses)
                break;
            var now = chord.IndexOf(voice.WrittenPitch);
            var before = previous.IndexOf(voice.WrittenPitch);
            if (now >= 0 && before >= 0)
            {
                sum += previous.Moves[before] - chord.Moves[now];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
