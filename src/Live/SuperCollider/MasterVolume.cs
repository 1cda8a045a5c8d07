using LiveScales.Engine.Settings;
using LiveScales.Live.Playback;
using LiveScales.Live.Time;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Follows sclang's volume, which it sets by playing a synth after all the others and returns to 0 dB by ending it.
/// </summary>
internal sealed class MasterVolume(InstrumentState state, EngineLink engine, IClock clock)
{
    public const string Instrument = "volumeAmpControl";
    public const string Control = "volumeAmp";

    /// <summary>CmdPeriod frees the synth and then makes another. A keyboard must not blare in between.</summary>
    private const double GraceSeconds = 0.5;

    private double restoreAt = double.PositiveInfinity;

    /// <summary>Sets the state's volume, so that the page shows it and a new engine or server keeps it.</summary>
    public void Set(double gain, long frame)
    {
        restoreAt = double.PositiveInfinity;
        state.Edit(SettingGroups.Volume).Volume = Math.Clamp(gain, 0, SoundAddresses.LoudestVolume);
        engine.SendStateChanges(frame);
    }

    public void RestoreSoon() => restoreAt = clock.Now + GraceSeconds;

    public void Tick()
    {
        if (clock.Now >= restoreAt)
            Set(1, frame: 0);
    }
}
