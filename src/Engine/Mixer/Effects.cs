using LiveScales.Engine.Dsp;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using NAudio.Effects;

namespace LiveScales.Engine.Mixer;

/// <summary>The stereo reverb and the delay.</summary>
[AudioThread]
internal sealed class Effects
{
    private const double ReverbGapSeconds = 0.3;

    // NAudio's usual modulation would smear a pitch by three cents, which is more than some tunings differ by.
    private readonly FdnReverbEffect reverb = new() { ModulationDepthMs = 0.1f };
    private readonly Echo delay;
    private readonly Send reverbSend;
    private readonly Send delaySend;

    public Effects(int sampleRate, in EngineSettings settings)
    {
        SetReverb(settings.Reverb);
        reverbSend = new Send(reverb, sampleRate) { GapFrames = (long)(ReverbGapSeconds * sampleRate) };
        delay = new Echo(sampleRate, DelaySettings.LongestSeconds);
        SetDelay(settings.Delay);
        // The whole line must empty, or what was left in it would be heard when the delay next grew.
        delaySend = new Send(delay, sampleRate) { GapFrames = (long)((DelaySettings.LongestSeconds + 0.01) * sampleRate) };
    }

    public bool IsRinging(long now) => reverbSend.IsRinging(now) || delaySend.IsRinging(now);

    public void SetReverb(ReverbSettings settings)
    {
        reverb.DecaySeconds = (float)settings.Seconds;
        reverb.Damping = (float)settings.Damping;
    }

    public void SetDelay(DelaySettings settings)
    {
        delay.Seconds = settings.Seconds;
        delay.Feedback = (float)settings.Feedback;
    }

    public void Silence(long now)
    {
        reverbSend.Silence(now);
        delaySend.Silence(now);
    }

    public void Process(long now, LaneBank lanes, int frames)
    {
        reverbSend.Process(now, lanes.Buses[Bus.Reverb], lanes.Buses[Bus.Dry], frames);
        delaySend.Process(now, lanes.Buses[Bus.Delay], lanes.Buses[Bus.Dry], frames);
    }
}
