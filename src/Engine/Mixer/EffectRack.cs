using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using NAudio.Effects;

namespace LiveScales.Engine.Mixer;

/// <summary>The rack holds the stereo reverb and the delay, and returns both to the dry bus.</summary>
[AudioThread]
internal sealed class EffectRack
{
    private const double ReverbGapSeconds = 0.3;

    /// <summary>The whole line must empty, or what was left in it would be heard when the delay next grew.</summary>
    private const double DelayGapSeconds = DelaySettings.LongestSeconds + 0.01;

    // NAudio's usual modulation would smear a pitch by three cents, which is more than some tunings differ by.
    private readonly FdnReverbEffect reverb = new() { ModulationDepthMs = 0.1f };
    private readonly StereoDelay delay;
    private readonly SendEffect reverbSend;
    private readonly SendEffect delaySend;

    public EffectRack(int sampleRate, in EngineSettings settings)
    {
        SetReverb(settings.Reverb);
        reverbSend = new SendEffect(reverb, sampleRate, ReverbGapSeconds);
        delay = new StereoDelay(sampleRate, settings.Delay);
        delaySend = new SendEffect(delay, sampleRate, DelayGapSeconds);
    }

    public bool IsRinging(long now) => reverbSend.IsRinging(now) || delaySend.IsRinging(now);

    public void SetReverb(ReverbSettings settings)
    {
        reverb.DecaySeconds = (float)settings.Seconds;
        reverb.Damping = (float)settings.Damping;
    }

    public void SetDelay(DelaySettings settings) => delay.Settings = settings;

    /// <summary>Fades whatever is ringing, and then forgets it.</summary>
    public void Silence(long now)
    {
        reverbSend.Silence(now);
        delaySend.Silence(now);
    }

    /// <summary>Adds to the mix what each effect makes of its bus.</summary>
    public void Process(long now, Bus[] buses, AudioBlock mix)
    {
        reverbSend.Process(now, buses[Bus.Reverb], mix);
        delaySend.Process(now, buses[Bus.Delay], mix);
    }
}
