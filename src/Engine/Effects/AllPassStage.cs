using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>
/// A stage is Schroeder's all-pass filter, with a low-pass filter in its loop. Its line holds the echoes at the level
/// at which they will be heard, so new gains change how fast a tail falls, and not how loud it is.
/// </summary>
[AudioThread]
internal sealed class AllPassStage(int frames)
{
    /// <summary>Anything smaller is taken as zero, or it would decay through the slow subnormal numbers.</summary>
    public const float Silence = 1e-15f;

    private readonly float[] line = new float[frames];
    private Gains oldGains;
    private Gains gains;
    private int position;
    private float darkened;

    /// <summary>This many zeros in a row have been written to the line.</summary>
    private long silentFrames = frames;

    public int Frames => line.Length;

    private bool IsEmpty => silentFrames >= line.Length;

    /// <param name="feedback">Each echo's level as a share of the last.</param>
    /// <param name="damping">The pole of the low-pass filter, which does nothing at 0.</param>
    /// <param name="takesInput">If false, the input passes by, and what is in the line rings out.</param>
    public void Change(double feedback, double damping, bool takesInput)
    {
        oldGains = gains;
        gains = new Gains(takesInput ? (float)feedback : 1, (float)feedback, (float)damping);
    }

    public void Reset()
    {
        if (!IsEmpty)
            Array.Clear(line);
        darkened = 0;
        silentFrames = line.Length;
    }

    /// <summary>Filters samples in place, each with its share of the gains from before the last change.</summary>
    public void Process(Span<float> samples, ReadOnlySpan<float> oldShares)
    {
        var isFading = oldShares[0] > 0;
        if (!isFading && gains.Direct == 1 && IsEmpty)
            return;

        // Copies in locals stay in registers, which makes the loop twice as fast.
        var (direct, feedback, damping) = gains;
        var echoes = line;
        var at = position;
        var echo = darkened;
        var zeros = silentFrames;
        for (var i = 0; i < samples.Length; i++)
        {
            if (isFading)
            {
                direct = float.Lerp(gains.Direct, oldGains.Direct, oldShares[i]);
                feedback = float.Lerp(gains.Feedback, oldGains.Feedback, oldShares[i]);
                damping = float.Lerp(gains.Damping, oldGains.Damping, oldShares[i]);
            }
            echo = float.MultiplyAddEstimate(damping, echo, (1 - damping) * echoes[at]);
            if (Math.Abs(echo) < Silence)
                echo = 0;
            var input = samples[i];
            var written = (1 - direct * direct) * input - feedback * echo;
            samples[i] = direct * input + echo;
            echoes[at] = written;
            zeros = written == 0 ? zeros + 1 : 0;
            at++;
            if (at == echoes.Length)
                at = 0;
        }
        position = at;
        darkened = echo;
        silentFrames = zeros;
    }

    [AudioThread]
    private readonly record struct Gains(float Direct, float Feedback, float Damping);
}
