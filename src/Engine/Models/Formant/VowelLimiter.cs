using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Formant;

/// <summary>
/// A planner sets the drive for a pitch and a vowel at rest. The limiter catches what that cannot foresee: the peaks
/// that follow a leap, and the power of a harmonic or of noise that swings into a narrow formant. It runs only for
/// groups with a lane at such a risk, and changes no sample that is under its ceilings.
/// </summary>
/// <param name="group">The group whose wave is limited.</param>
/// <param name="first">The first of the group's <see cref="LimiterRows"/>.</param>
[AudioThread]
internal readonly unsafe struct VowelLimiter<T>(LaneGroup<T> group, Row first) where T : unmanaged, ILanes<T>
{
    /// <summary>The power is averaged over this time, or over a period of the note if that is longer.</summary>
    private const float AveragingSeconds = 0.008f;

    private const float RecoverySeconds = 0.03f;

    public bool IsNeeded
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !T.IsZero(group[first + LimiterRows.IsNeeded]);
    }

    /// <summary>Follows a plan of the resonators, for a pitch in cycles a sample and a breath from 0 to 1.</summary>
    public void Plan(T pitch, T breath, float secondsPerFrame)
    {
        var averaging = T.Min(pitch, secondsPerFrame / AveragingSeconds);
        var askedPower = T.MultiplyAdd(breath, breath, 1) * 0.5f;
        group[first + LimiterRows.Averaging] = averaging;
        group[first + LimiterRows.PowerWeight] = averaging * group[first + LimiterRows.PerPowerCeiling] / askedPower;
        UpdateNeed();
    }

    /// <summary>Turns a wave down wherever it would pass a ceiling.</summary>
    public void Process(T* wave, int frames, float secondsPerFrame)
    {
        var kept = 1 - group[first + LimiterRows.Averaging];
        var powerWeight = group[first + LimiterRows.PowerWeight];
        var peakWeight = group[first + LimiterRows.PeakWeight];
        T recovery = 1 - secondsPerFrame / RecoverySeconds;

        var power = group[first + LimiterRows.AveragePower];
        var excess = group[first + LimiterRows.Excess];
        var peakFramesLeft = group[first + LimiterRows.PeakFramesLeft];
        for (var end = wave + frames; wave < end; wave++)
        {
            var square = *wave * *wave;
            var peak = square * peakWeight * T.Min(peakFramesLeft, 1);
            peakFramesLeft -= 1;
            power = T.MultiplyAdd(power, kept, square * powerWeight);
            excess = T.Max(excess * recovery, T.Max(T.Max(power, peak), 1));
            *wave /= T.Sqrt(excess);
        }
        group[first + LimiterRows.AveragePower] = power;
        group[first + LimiterRows.Excess] = excess;
        group[first + LimiterRows.PeakFramesLeft] = T.Max(peakFramesLeft, 0);
        UpdateNeed();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void UpdateNeed() =>
        group[first + LimiterRows.IsNeeded] = group[first + LimiterRows.PerPowerCeiling]
            + group[first + LimiterRows.PeakFramesLeft]
            + T.Max(group[first + LimiterRows.Excess] - 1, 0);
}
