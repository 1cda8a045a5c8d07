using LiveScales.Engine.Blocks;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Effects;

/// <summary>The rack holds the stereo reverb and the delay, and returns both to the dry bus.</summary>
[AudioThread]
internal sealed class EffectRack
{
    private const double ReverbGapSeconds = ReverbSettings.LongestPreDelaySeconds + 0.05;

    /// <summary>The whole line must empty, or what was left in it would be heard when the delay next grew.</summary>
    private const double DelayGapSeconds = DelaySettings.LineSeconds + 0.01;

    private readonly StereoReverb reverb;
    private readonly StereoDelay delay;
    private readonly SendEffect reverbSend;
    private readonly SendEffect delaySend;

    public EffectRack(int sampleRate, in EngineSettings settings)
    {
        reverb = new StereoReverb(sampleRate);
        reverbSend = new SendEffect(reverb, sampleRate, ReverbGapSeconds);
        SetReverb(now: 0, settings.Reverb);
        delay = new StereoDelay(sampleRate, settings.Delay);
        delaySend = new SendEffect(delay, sampleRate, DelayGapSeconds);
    }

    public bool IsRinging(long now) => reverbSend.IsRinging(now) || delaySend.IsRinging(now);

    public void SetReverb(long now, ReverbSettings settings)
    {
        reverb.Change(now, settings, atOnce: !reverbSend.IsRinging(now));
        reverbSend.SetLevel(now, (float)settings.Level);
    }

    public void SetDelay(DelaySettings settings) => delay.Settings = settings;

    public void SetTempo(double beatsPerSecond) => delay.BeatsPerSecond = beatsPerSecond;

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
