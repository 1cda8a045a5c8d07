using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;

namespace LiveScales.Host.Clients.SuperCollider;

/// <summary>sclang sets the volume by playing a synth after all the others, and returns to 0 dB by ending it.</summary>
internal sealed class MasterVolume(Session session)
{
    public const string Instrument = "volumeAmpControl";
    public const string Control = "volumeAmp";

    private const double Loudest = 16;

    /// <summary>CmdPeriod frees the synth and then makes another. A keyboard must not blare in between.</summary>
    private const double GraceSeconds = 0.5;

    private readonly OscWriter writer = new();
    private double restoreAt = double.PositiveInfinity;

    /// <summary>By way of <c>/volume</c>, so that the page shows it and a new engine or server keeps it.</summary>
    public void Set(double gain, in Origin origin)
    {
        restoreAt = double.PositiveInfinity;
        session.Dispatcher.Dispatch(
            OscMessage.From(writer.Begin("/volume").Exact(Math.Clamp(gain, 0, Loudest)).Finish()), origin);
    }

    public void RestoreSoon() => restoreAt = session.Clock.Now + GraceSeconds;

    public void Tick()
    {
        if (session.Clock.Now >= restoreAt && session.Synth.Commands.HasRoomFor(1))
            Set(1, new Origin(default, Job: JobBoard.Unasked));
    }
}
