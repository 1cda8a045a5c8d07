using LiveScales.Host.Workers;
using LiveScales.Theory.ModalColour;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Control.Addresses;

internal static class ScaleAddresses
{
    public static readonly ControlAddress[] All =
    [
        new("/scale/set", "Chooses the scale from the tuning's steps.", "0 2 3 5 7 9 10",
            Argument.Whole("STEP", 0, Tuning.MaxSteps - 1, "In any order; 0 must be among them.").Many(Tuning.MaxSteps))
        {
            Run = Changing(SetSteps),
        },
        new("/scale/name",
            "Takes a scale from the catalogue. In a tuning of another size it moves to the nearest steps.", "dorian",
            Argument.Text("NAME", "One of `mode/directory` or of the `steps` family, in any letter case."))
        {
            Run = Changing(SetNamed),
        },
        new("/scale/pitches", "Makes any real-valued scale the current one.", "0 2.04 3.86 4.98 7.02 8.84 10.88",
            Argument.Number("PITCH", -1e6, 1e6, "As `mct` counts: the period is as many units as the tuning has steps.")
                .Many(Tuning.MaxSteps))
        {
            Run = Changing((request, session) => session.Tuning.Scale.SetPitches(request.List, session.Tuning.Current)),
        },
        new("/scale/mode", "Goes to a mode of the scale, on the same root.", "4",
            Argument.Whole("N", 1, Tuning.MaxSteps, "1 is the scale as it was set."))
        {
            Run = Changing(SetMode),
        },
        new("/scale/brighter", "Goes up the shortest edge of the brightness graph. At the top it stays.", "")
        {
            Run = Changing((_, session) => session.Tuning.Brighten(1)),
        },
        new("/scale/darker", "Goes down the shortest edge of the brightness graph. At the bottom it stays.", "")
        {
            Run = Changing((_, session) => session.Tuning.Brighten(-1)),
        },
        new("/scale/saturate", "Exaggerates or flattens the scale's unevenness.", "1.5",
            Argument.Number("R", -100, 100, "1 is the scale as it was set, and 0 is equal steps."))
        {
            Run = Changing((request, session) => session.Tuning.Scale.Saturation = request[0]),
        },
        new("/scale/wander",
            "Moves to a nearby scale on the same flat, so that intervals that were equal stay equal.", "0.2 1",
            Argument.Number("DISTANCE", 0, 1e6, "In the units of `/scale/pitches`."),
            Argument.Switch("SAME_COLOUR", "1 also keeps every inequality among the intervals.").Optional(0),
            Argument.Whole("SEED", 0, int.MaxValue, "Makes the move repeatable.").Optional())
        {
            RunInWorker = WanderOnce,
        },
    ];

    private static Action<Request, Session> Changing(Action<Request, Session> change) => (request, session) =>
    {
        change(request, session);
        session.Retune(request);
    };

    private static void SetSteps(Request request, Session session)
    {
        var steps = request.List;
        var size = session.Tuning.Current.Size;
        steps.Sort();
        if (steps[^1] >= size)
            request.Fail($"step {steps[^1]} is not in the tuning, whose steps are 0 to {size - 1}");
        else if (steps[0] != 0)
            request.Fail("a scale starts from step 0; to start elsewhere, move the root with /tuning/root");
        else
            session.Tuning.Scale.SetSteps(steps, size, session.Tuning.Current);
    }

    private static void SetNamed(Request request, Session session)
    {
        if (request.Choose("scale", request.Text(0), ScaleCatalogue.Names) < 0)
            return;
        var scale = ScaleCatalogue.Find(request.Text(0))!;
        if (scale.TakesEveryStep)
        {
            session.Tuning.Scale.SetEveryStep();
            return;
        }
        foreach (var degree in scale.Degrees)
            request.AddToList(degree);
        session.Tuning.Scale.SetSteps(request.List, scale.PitchesPerOctave, session.Tuning.Current);
    }

    private static void SetMode(Request request, Session session)
    {
        var count = session.Tuning.Sounding.Count;
        if (request[0] <= count || request.Fail($"the scale has {count} modes, so there is no mode {request[0]}"))
            session.Tuning.Scale.Mode = (int)request[0] - 1;
    }

    private static void WanderOnce(Job job)
    {
        var live = job.Context.Live!;
        var centsPerUnit = live.PeriodCents / live.Size;
        var random = job.Number(2) is { } seed ? new Random((int)seed) : job.Context.Random;
        var cents = Wander.From(live.ScaleCents, live.PeriodCents, job.Number(0)!.Value * centsPerUnit,
            job.Number(1) == 1, random);
        job.Send("/scale/pitches", [.. cents.Select(pitch => (object)(pitch / centsPerUnit))]);
    }
}
