using LiveScales.Engine.Commands;
using LiveScales.Host.Control;

namespace LiveScales.Host.Clients.SuperCollider;

/// <summary>sclang sets the volume by playing a synth after all the others, and returns to 0 dB by ending it.</summary>
internal sealed class MasterVolume(Session session)
{
    public const string Instrument = "volumeAmpControl";
    public const string Control = "volumeAmp";

    private const double Loudest = 16;

    /// <summary>CmdPeriod frees the synth and then makes another. A keyboard must not blare in between.</summary>
    private const double GraceSeconds = 0.5;

    private double restoreAt = double.PositiveInfinity;

    public void Set(double gain, Request request)
    {
        restoreAt = double.PositiveInfinity;
        session.Adjust(Setting.Volume, Math.Clamp(gain, 0, Loudest), request);
    }

    public void RestoreSoon() => restoreAt = session.Clock.Now + GraceSeconds;

    public void Tick()
    {
        if (session.Clock.Now >= restoreAt && session.Synth.Commands.TryPost(Command.Adjust(Setting.Volume, 1)))
            restoreAt = double.PositiveInfinity;
    }
}
