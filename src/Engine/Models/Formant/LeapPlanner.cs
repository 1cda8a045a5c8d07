using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>
/// After a leap the resonators still ring from the old note while the new one's pulses arrive, and the two add up. This
/// planner keeps the peaks that follow near those of the notes on either side.
/// </summary>
[AudioThread]
internal static class LeapPlanner<T> where T : unmanaged, ILanes<T>
{
    /// <summary>A pitch leaps if it moves by more than this ratio, which is just over a fifth.</summary>
    private const float PitchLeap = 1.55f;

    /// <summary>A formant leaps if it moves by more than this ratio from one plan to the next.</summary>
    private const float FormantLeap = 1.17f;

    /// <summary>This time covers a quick glide and the ringing after it. A slower glide outruns no resonator.</summary>
    private const float LeapSeconds = 0.15f;

    /// <summary>The peaks of a vowel at rest are up to this many times the planner's estimate of them.</summary>
    private const float PeakMargin = 1.45f;

    /// <summary>Full breath adds this much to the estimate.</summary>
    private const float BreathPeak = 2;

    /// <summary>Has the peaks limited for a while in each lane that has leapt since the last plan.</summary>
    /// <param name="group">The group whose resonators have been planned.</param>
    /// <param name="pitch">The pitch, in cycles a sample.</param>
    /// <param name="firstCentre">The first formant, in cycles a sample.</param>
    /// <param name="tonePeak">About how high the tone's peaks are, once it has come to rest.</param>
    /// <param name="breath">The breath, from 0 to 1.</param>
    /// <param name="secondsPerFrame">The length of a frame.</param>
    public static void Plan(LaneGroup<T> group, T pitch, T firstCentre, T tonePeak, T breath, float secondsPerFrame)
    {
        var hasLeapt = T.Max(
            HasMoved(group[FormantRows.PlannedTarget], group[Row.TargetCycles], PitchLeap),
            HasMoved(group[FormantRows.PlannedPitch], pitch, PitchLeap));
        hasLeapt = T.Max(hasLeapt, HasMoved(group[FormantRows.PlannedFirstCentre], firstCentre, FormantLeap));
        group[FormantRows.PlannedTarget] = group[Row.TargetCycles];
        group[FormantRows.PlannedPitch] = pitch;
        group[FormantRows.PlannedFirstCentre] = firstCentre;

        // What still rings from before the leap may be as high as it was.
        ref var framesLeft = ref group[FormantRows.Limiter + LimiterRows.PeakFramesLeft];
        var wasLeaping = T.Min(framesLeft, 1);
        var before = wasLeaping * group[FormantRows.PeakBeforeLeap] + (1 - wasLeaping) * group[FormantRows.PlannedPeak];
        var peak = T.MultiplyAdd(breath, BreathPeak, tonePeak);
        group[FormantRows.PeakBeforeLeap] = before;
        group[FormantRows.PlannedPeak] = peak;

        var ceiling = T.Max(T.Max(before, peak), 1) * PeakMargin;
        group[FormantRows.Limiter + LimiterRows.PeakWeight] = 1 / (ceiling * ceiling);
        framesLeft = T.Max(framesLeft, hasLeapt * T.Round(LeapSeconds / secondsPerFrame));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsLeaping(LaneGroup<T> group) =>
        !T.IsZero(group[FormantRows.Limiter + LimiterRows.PeakFramesLeft]);

    /// <summary>Gives 1 less a resonator's two feedbacks, which goes as its frequency squared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T StiffnessOf(LaneGroup<T> group, int formant) =>
        1 - group[FormantRows.Feedback1 + formant] - group[FormantRows.Feedback2 + formant];

    /// <summary>
    /// A resonator keeps its slope when it is retuned, and the same slope an octave lower is twice the amplitude. So in
    /// each lane that is leaping, the slope is eased by as much as the formant has just leapt down.
    /// </summary>
    public static void KeepAmplitudesInFall(LaneGroup<T> group, Span<Resonance<T>> resonances)
    {
        var isLeaping = T.Min(group[FormantRows.Limiter + LimiterRows.PeakFramesLeft], 1);
        for (var k = 0; k < resonances.Length; k++)
        {
            var leastStiffness = T.Max(resonances[k].StiffnessBefore * (1 / (FormantLeap * FormantLeap)), 1e-9f);
            var keptShare = T.Min(T.Sqrt(T.Max(StiffnessOf(group, k), 1e-9f) / leastStiffness), 1);
            var slope = group[FormantRows.Previous + k] - group[FormantRows.BeforePrevious + k];
            group[FormantRows.BeforePrevious + k] += slope * (1 - keptShare) * isLeaping;
        }
    }

    /// <summary>Gives 1 where a value has moved by more than a ratio, and 0 elsewhere or if it had none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T HasMoved(T before, T now, float ratio)
    {
        var margin = T.Max(before, now) - T.Min(before, now) * ratio;
        return T.Min(T.Max(margin * before * 1e30f, 0), 1);
    }
}
