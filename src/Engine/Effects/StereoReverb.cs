using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>
/// The reverb sends the sum of its input through a low cut and a pre-delay into two chains of all-pass filters, and
/// turns their outputs slowly between left and right. A chain returns all the energy that it is given, at every pitch
/// and decay time, where the usual network of delays makes one note 15 dB louder than the next.
/// </summary>
[AudioThread]
internal sealed class StereoReverb(int sampleRate) : IEffect
{
    /// <summary>At a send of 0.3, the reverb of a note in the centre is 6 dB below the note.</summary>
    private const float InputGain = 0.5f / 0.3f / AudioBuffer.Stereo;

    private readonly LowCut lowCut = new(sampleRate);
    private readonly PreDelay preDelay = new(sampleRate);
    private readonly AllPassChain[] chains = [new(sampleRate, channel: 0), new(sampleRate, channel: 1)];
    private readonly StereoRotation rotation = new(sampleRate);
    private readonly SettingFade fade = new(sampleRate);
    private readonly float[] oldShares = new float[Tick.Frames];
    private ReverbSettings wanted;
    private bool hasWaitingChange;

    /// <summary>Fades to new settings, once any earlier fade is over. A silent reverb can take them at once.</summary>
    public void Change(long now, ReverbSettings settings, bool atOnce)
    {
        wanted = settings;
        hasWaitingChange = true;
        rotation.SetRate(now, settings.ModulationHz);
        if (!atOnce)
            return;
        ApplyWaitingChange();
        fade.Finish();
    }

    public void Reset()
    {
        lowCut.Reset();
        preDelay.Reset();
        foreach (var chain in chains)
            chain.Reset();
    }

    public void Process(long now, AudioBlock block)
    {
        // A fade begins only with a tick, so that it is the same at any block size.
        if (hasWaitingChange && now == Tick.Start(now) && fade.IsOverAt(now))
        {
            ApplyWaitingChange();
            fade.Start(now);
        }
        var shares = oldShares.AsSpan(0, block.Frames);
        var left = block[0];
        var right = block[1];
        for (var i = 0; i < block.Frames; i++)
        {
            shares[i] = fade.OldShareAt(now + i);
            var input = InputGain * (left[i] + right[i]);
            left[i] = preDelay.Process(lowCut.Process(input, shares[i]), shares[i]);
        }
        left.CopyTo(right);
        chains[0].Process(left, shares);
        chains[1].Process(right, shares);
        rotation.Process(now, left, right);
    }

    private void ApplyWaitingChange()
    {
        lowCut.Change(wanted.LowCutHz);
        preDelay.Change(wanted.PreDelaySeconds);
        foreach (var chain in chains)
            chain.Change(wanted.Seconds, wanted.Damping);
        hasWaitingChange = false;
    }
}
