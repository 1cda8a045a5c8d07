using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>
/// A chain is one channel of the reverb: all-pass stages of many lengths in series, whose echoes all fall at one rate.
/// A longer decay brings in more stages. No stage ever changes its length, since that would retune the tail in it.
/// </summary>
internal sealed class AllPassChain
{
    /// <summary>Each stage is about this much longer than the one before.</summary>
    private const double LengthStepSeconds = 0.0024;

    /// <summary>
    /// The lengths of the stages in use add up to this share of the decay time. With less, some notes would meet no
    /// resonance and have no tail. With more, the reverb would swell too slowly.
    /// </summary>
    private const double LengthPerDecay = 0.148;

    /// <summary>At full damping, the echoes of this frequency fall twice as fast as low ones.</summary>
    private const double DarkestHz = 1800;

    private const double DiffuserFeedback = 0.62;

    private readonly int sampleRate;

    /// <summary>These short stages blur an attack, so that the others repeat a wash and not a click.</summary>
    private readonly AllPassStage[] diffusers;

    /// <summary>These stages make the tail. The shortest is the first.</summary>
    private readonly AllPassStage[] stages;

    /// <param name="sampleRate">The sample rate in Hz.</param>
    /// <param name="channel">0 or 1. The two have different lengths, so their tails are unrelated.</param>
    public AllPassChain(int sampleRate, int channel)
    {
        this.sampleRate = sampleRate;
        double[] diffuserSeconds = channel == 0
            ? [0.00083, 0.00179, 0.00311, 0.00473, 0.00719]
            : [0.00101, 0.00157, 0.00283, 0.00521, 0.00677];
        diffusers = Array.ConvertAll(diffuserSeconds, NewStage);
        stages = [.. StageSeconds(channel).Select(NewStage)];
    }

    [AudioThread]
    public void Change(double decaySeconds, double damping)
    {
        var nepersPerSecond = StageDecayDecibels(decaySeconds) / 20 * Math.Log(10) / decaySeconds;
        var secondsLeft = LengthPerDecay * decaySeconds;
        foreach (var stage in stages)
        {
            var seconds = (double)stage.Frames / sampleRate;
            var nepers = nepersPerSecond * seconds;
            stage.Change(Math.Exp(-nepers), PoleFor(nepers, damping), takesInput: secondsLeft > seconds / 2);
            secondsLeft -= seconds;
        }
        foreach (var diffuser in diffusers)
            diffuser.Change(DiffuserFeedback, damping: 0, takesInput: true);
    }

    [AudioThread]
    public void Reset()
    {
        foreach (var diffuser in diffusers)
            diffuser.Reset();
        foreach (var stage in stages)
            stage.Reset();
    }

    /// <summary>Filters samples in place, each with its share of the settings from before the last change.</summary>
    [AudioThread]
    public void Process(Span<float> samples, ReadOnlySpan<float> oldShares)
    {
        foreach (var diffuser in diffusers)
            diffuser.Process(samples, oldShares);
        // The longest comes first, so that a ringing tail does not dip into the empty stages that a change brings in.
        for (var index = stages.Length - 1; index >= 0; index--)
            stages[index].Process(samples, oldShares);
    }

    /// <summary>
    /// Gives how far each stage must fall while the chain falls by 60 dB. Stages prolong one another, and the more so
    /// the more there are. The curve is fitted to measured decays.
    /// </summary>
    private static double StageDecayDecibels(double decaySeconds) => 108 - 24 / (1 + decaySeconds);

    /// <summary>Lists lengths for the longest decay. They are uneven, or their echoes would meet as a buzz.</summary>
    private static List<double> StageSeconds(int channel)
    {
        var irrational = Math.Sqrt(channel == 0 ? 2 : 3);
        var lengths = new List<double>();
        for (var step = 1; lengths.Sum() < LengthPerDecay * ReverbSettings.LongestSeconds; step++)
            lengths.Add(LengthStepSeconds * (step + step * step * irrational % 1));
        return lengths;
    }

    private static bool IsPrime(int number) =>
        Enumerable.Range(2, (int)Math.Sqrt(number) - 1).All(divisor => number % divisor != 0);

    /// <summary>Makes a stage of a prime length. Stages with a common factor would ring on as one whistle.</summary>
    private AllPassStage NewStage(double seconds)
    {
        var frames = (int)Math.Round(seconds * sampleRate);
        while (!IsPrime(frames))
            frames++;
        return new AllPassStage(frames);
    }

    /// <summary>
    /// Gives the pole of a low-pass filter whose loss is in proportion to a stage's own. The reverb is therefore as
    /// dark, and as loud, at every decay time and sample rate.
    /// </summary>
    private double PoleFor(double nepers, double damping)
    {
        var framesPerRadian = sampleRate / (Math.Tau * DarkestHz);
        var variance = 2 * nepers * Math.Pow(damping, 3) * framesPerRadian * framesPerRadian;
        return 2 * variance / (2 * variance + 1 + Math.Sqrt(4 * variance + 1));
    }
}
