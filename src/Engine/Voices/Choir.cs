using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>
/// A choir is the singers of one note, kept as loud as one. On average they add up by their power, but N of them are N
/// times as powerful when their waves line up, and silent when they cancel. So the choir measures their agreement: the
/// power of their sum over the sum of their powers. It gives them all one gain, which undoes most of that.
/// </summary>
[AudioThread]
internal sealed class Choir
{
    /// <summary>An agreement between these two is left alone, since a choir that never swells sounds dead.</summary>
    private const double LeastAgreement = 0.8;

    private const double MostAgreement = 1.4;

    /// <summary>Singers who cancel get at most this much more power, since a leap can end that at once.</summary>
    private const double MostBoost = 2.5;

    private const double AveragingSeconds = 0.012;

    /// <summary>The gain comes back so slowly after a swell that it is not heard to pump.</summary>
    private const double RecoverySeconds = 0.2;

    /// <summary>A young choir recovers within this share of its age, so its cautious start is soon over.</summary>
    private const double RecoveryShareOfAge = 0.15;

    private const double Silence = 1e-30;

    private readonly LinkedList<Voice> singers = new();
    private readonly double[] powersOfSum = new double[2];
    private readonly double[] sumsOfPowers = new double[2];
    private double heldAgreement;
    private double soundingSeconds;
    private double gain;

    public Choir() => ListNode = new LinkedListNode<Choir>(this);

    /// <summary>The node links the choir into the pool's list of those that sound, or of those that are free.</summary>
    public LinkedListNode<Choir> ListNode { get; }

    public bool IsEmpty => singers.Count == 0;

    /// <summary>Begins a note. Until its singers have been measured, they are taken to agree completely.</summary>
    public void Start(int singerCount)
    {
        powersOfSum.AsSpan().Clear();
        sumsOfPowers.AsSpan().Clear();
        heldAgreement = singerCount;
        soundingSeconds = 0;
        gain = GainFor(heldAgreement);
    }

    public void Add(Voice singer)
    {
        singers.AddLast(singer.ChoirNode);
        singer.Choir = this;
        singer.Lane[Row.IsProbed] = 1;
        singer.Lane.RampTo(Row.ChoirGain, gain, singer.Now, frames: 0);
    }

    public void Remove(Voice singer)
    {
        singers.Remove(singer.ChoirNode);
        singer.Choir = null;
    }

    /// <summary>Reads the round of probes that has just ended, and moves the gain during the next one.</summary>
    public void Level(int roundFrames, double roundSeconds)
    {
        var agreement = MeasureAgreement(kept: Math.Exp(-roundSeconds / AveragingSeconds));
        if (double.IsNaN(agreement))
            return;

        soundingSeconds += roundSeconds;
        var recoverySeconds = Math.Min(RecoveryShareOfAge * soundingSeconds, RecoverySeconds);
        heldAgreement = Math.Max(agreement, heldAgreement * Math.Exp(-roundSeconds / recoverySeconds));
        var nextGain = GainFor(heldAgreement);
        if (nextGain == gain)
            return;

        gain = nextGain;
        foreach (var singer in singers)
            singer.Lane.RampTo(Row.ChoirGain, gain, singer.Now, roundFrames);
    }

    private static double GainFor(double agreement)
    {
        var wanted = Math.Clamp(agreement, LeastAgreement, MostAgreement);
        return Math.Sqrt(wanted / Math.Max(agreement, LeastAgreement / MostBoost));
    }

    /// <summary>Gives the agreement on the side where it is greater, or NaN if it cannot be heard.</summary>
    private double MeasureAgreement(double kept)
    {
        Span<float> sums = stackalloc float[2 * ProbeGrid.ProbesPerRound];
        var leftPower = 0.0;
        var rightPower = 0.0;
        foreach (var singer in singers)
        {
            // Singers who are too high to be heard may all come back at once, so the others are no guide.
            var lane = singer.Lane;
            if (lane[Row.Audibility] < 1)
                return double.NaN;
            for (var i = 0; i < sums.Length; i += 2)
            {
                var left = lane[Row.Probes + i];
                var right = lane[Row.Probes + i + 1];
                sums[i] += left;
                sums[i + 1] += right;
                leftPower += (double)left * left;
                rightPower += (double)right * right;
            }
        }
        if (!(leftPower + rightPower > Silence))
            return double.NaN;

        sumsOfPowers[0] = kept * sumsOfPowers[0] + leftPower + Silence;
        sumsOfPowers[1] = kept * sumsOfPowers[1] + rightPower + Silence;
        powersOfSum[0] = kept * powersOfSum[0] + Silence / MostBoost;
        powersOfSum[1] = kept * powersOfSum[1] + Silence / MostBoost;
        for (var i = 0; i < sums.Length; i++)
            powersOfSum[i % 2] += (double)sums[i] * sums[i];
        return Math.Max(powersOfSum[0] / sumsOfPowers[0], powersOfSum[1] / sumsOfPowers[1]);
    }
}
