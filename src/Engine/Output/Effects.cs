using LiveScales.Engine.Commands;
using LiveScales.Engine.Kernel;
using LiveScales.Engine.Threading;
using NAudio.Effects;

namespace LiveScales.Engine.Output;

/// <summary>The stereo reverb and the delay.</summary>
[AudioThread]
internal sealed class Effects
{
    public const double LongestDelaySeconds = 2;

    private const double ReverbGapSeconds = 0.3;

    // NAudio's usual modulation would smear a pitch by three cents, which is more than some tunings differ by.
    private readonly FdnReverbEffect reverb = new() { DecaySeconds = 2.5f, Damping = 0.3f, ModulationDepthMs = 0.1f };
    private readonly Echo delay;
    private readonly Send reverbSend;
    private readonly Send delaySend;

    public Effects(int sampleRate)
    {
        reverbSend = new Send(reverb, sampleRate) { GapFrames = (long)(ReverbGapSeconds * sampleRate) };
        delay = new Echo(sampleRate, LongestDelaySeconds);
        // The whole line must empty, or what was left in it would be heard when the delay next grew.
        delaySend = new Send(delay, sampleRate) { GapFrames = (long)((LongestDelaySeconds + 0.01) * sampleRate) };
    }

    public bool IsRinging(long now) => reverbSend.IsRinging(now) || delaySend.IsRinging(now);

    public void Adjust(Setting setting, double value)
    {
        switch (setting)
        {
            case Setting.ReverbSeconds: reverb.DecaySeconds = (float)value; break;
            case Setting.ReverbDamping: reverb.Damping = (float)value; break;
            case Setting.DelayFeedback: delay.Feedback = (float)value; break;
            case Setting.DelaySeconds: delay.Seconds = value; break;
        }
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
