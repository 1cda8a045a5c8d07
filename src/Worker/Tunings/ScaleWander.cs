using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Theory.ModalColour;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Tunings;

/// <summary>Carries out <c>/scale/wander</c>.</summary>
internal static class ScaleWander
{
    public static void Run(Job job)
    {
        var live = job.State.LiveOf(job.Origin.Part);
        var centsPerUnit = live.PeriodCents / live.Size;
        var distanceCents = job.Number(0)!.Value * centsPerUnit;
        var keepsColour = job.Number(1) == 1;
        var random = job.Number(2) is { } seed ? new Random((int)seed) : job.Context.Random;
        var cents = Wander.From(live.ScaleCents, live.PeriodCents, distanceCents, keepsColour, random);
        var pitches = cents.Select(pitch => (object)(pitch / centsPerUnit));
        job.Host.SendControl(job.Origin, OscData.Message(ScaleAddresses.Pitches.Address, pitches));
    }
}
