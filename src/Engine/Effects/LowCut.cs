using LiveScales.Engine.Dsp;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>
/// The low cut is a Butterworth high-pass filter of 12 dB an octave. It has the state-variable form, which stays
/// stable while its frequency moves.
/// </summary>
[AudioThread]
internal sealed class LowCut(int sampleRate)
{
    /// <summary>At 0 Hz the filter would hold its last value for ever.</summary>
    private const double LowestHz = 5;

    private const double InverseQ = 1.4142135623730951;

    private double oldGain;
    private double gain;
    private double bandState;
    private double lowState;

    public void Change(double hz)
    {
        oldGain = gain;
        gain = Math.Tan(Math.PI * Math.Max(hz, LowestHz) / sampleRate);
    }

    public void Reset()
    {
        bandState = 0;
        lowState = 0;
    }

    /// <summary>Filters one sample, with a share of the frequency from before the last change.</summary>
    public float Process(float input, float oldShare)
    {
        var step = double.Lerp(gain, oldGain, oldShare);
        var high = (input - (InverseQ + step) * bandState - lowState) / (1 + step * (InverseQ + step));
        var band = bandState + step * high;
        bandState = band + step * high;
        lowState += 2 * step * band;
        if (Math.Abs(bandState) + Math.Abs(lowState) < AllPassStage.Silence)
            Reset();
        return (float)Tiny.Flush(high);
    }
}
