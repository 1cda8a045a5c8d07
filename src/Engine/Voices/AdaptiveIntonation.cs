using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// Adaptive intonation pulls a part's held notes toward a just chord. Notes that two chords share stay where they are
/// if they can, but a chord's root never lies further from the tuning than the drift limit, so commas cannot pile up.
/// </summary>
[AudioThread]
internal sealed class AdaptiveIntonation
{
    private readonly ChordTuner tuner = new();

    /// <summary>Retunes a part's held voices. Released ones are left as they were, so that no tail slides.</summary>
    public void Retune(PlayingPart part, LinkedList<Voice> held)
    {
        var settings = part.Settings.Adaptive;
        part.Chords.Advance();
        var chord = part.Chords.Latest;
        if (settings.Amount > 0)
            CollectNewestClasses(part, held);

        tuner.PrimeLimit = settings.PrimeLimit;
        tuner.Tune(chord.Classes, chord.Moves);
        var driftLimit = settings.DriftCents / 1200;
        var drift = Math.Clamp(DriftThatKeepsCommonTones(part, held), -driftLimit, driftLimit);
        foreach (ref var move in chord.Moves)
            move += drift;

        foreach (var voice in held)
        {
            if (voice.Part != part)
                continue;

            var index = Adapts(voice) ? chord.IndexOf(voice.WrittenPitch) : -1;
            voice.Adapt(index >= 0 ? settings.Amount * chord.Moves[index] : 0);
        }
    }

    private static bool Adapts(Voice voice) => voice.FollowsTuning && double.IsFinite(voice.WrittenPitch);

    private static void CollectNewestClasses(PlayingPart part, LinkedList<Voice> held)
    {
        var chord = part.Chords.Latest;
        for (var node = held.Last; node is not null && !chord.IsFull; node = node.Previous)
        {
            if (node.Value.Part == part && Adapts(node.Value))
                chord.Add(node.Value.WrittenPitch);
        }
    }

    /// <summary>Only a note that is being held over counts, so a chord struck afresh stands on the tuning.</summary>
    private static double DriftThatKeepsCommonTones(PlayingPart part, LinkedList<Voice> held)
    {
        var chord = part.Chords.Latest;
        var previous = part.Chords.Previous;
        var sum = 0.0;
        var count = 0;
        foreach (var voice in held)
        {
            if (voice.NoteFrame == voice.Now || count == ChordTuner.MostClasses)
                break;

            if (voice.Part != part)
                continue;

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
