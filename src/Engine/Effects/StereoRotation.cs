using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>
/// The rotation is the reverb's modulation. A reverb that stands still adds to some held notes and cancels others.
/// One that turns does both to every note in each turn, so all come out equally loud. Turning keeps the power, and
/// moves no pitch by more than its own rate in Hz, however long the tail rings.
/// </summary>
[AudioThread]
internal sealed class StereoRotation(int sampleRate)
{
    private long startFrame;
    private double startTurns;
    private double turnsPerFrame;

    public void SetRate(long now, double hz)
    {
        startTurns = TurnsAt(now);
        startFrame = now;
        turnsPerFrame = hz / sampleRate;
    }

    public void Process(long now, Span<float> left, Span<float> right)
    {
        for (var i = 0; i < left.Length; i++)
        {
            var (sine, cosine) = MathF.SinCos(MathF.Tau * (float)TurnsAt(now + i));
            var turnedLeft = cosine * left[i] - sine * right[i];
            right[i] = sine * left[i] + cosine * right[i];
            left[i] = turnedLeft;
        }
    }

    /// <summary>The angle follows the frame, so a note's reverb does not depend on what else has sounded.</summary>
    private double TurnsAt(long frame)
    {
        var turns = startTurns + (frame - startFrame) * turnsPerFrame;
        return turns - Math.Floor(turns);
    }
}
