using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that choose and colour the scale.</summary>
internal static class ScaleAddresses
{
    public static readonly ControlAddress Steps = new("/scale/set",
        "Chooses the scale from the tuning's steps.", "0 2 3 5 7 9 10",
        Argument.Whole("STEP", 0, Tuning.MaxSteps - 1, "In any order; 0 must be among them.").Many(Tuning.MaxSteps))
    {
        ChangePart = Committed(SetSteps),
    };

    public static readonly ControlAddress Name = new("/scale/name",
        "Takes a scale from the catalogue. In a tuning of another size it moves to the nearest steps.", "dorian",
        Argument.Text("NAME", "One of `mode/directory` or of the `steps` family, in any letter case."))
    {
        ChangePart = Committed(SetNamed),
    };

    public static readonly ControlAddress Pitches = new("/scale/pitches",
        "Makes any real-valued scale the current one.", "0 2.04 3.86 4.98 7.02 8.84 10.88",
        Argument.Number("PITCH", -1e6, 1e6, "As `mct` counts: the period is as many units as the tuning has steps.")
            .Many(Tuning.MaxSteps))
    {
        ChangePart = Committed((request, tuning) => tuning.Scale.SetPitches(request.List, tuning.Current)),
    };

    public static readonly ControlAddress Mode = new("/scale/mode", "Goes to a mode of the scale, on the same root.",
        "4", Argument.Whole("N", 1, Tuning.MaxSteps, "1 is the scale as it was set."))
    {
        ChangePart = Committed(SetMode),
    };

    public static readonly ControlAddress Brighter = new("/scale/brighter",
        "Goes up the shortest edge of the brightness graph. At the top it stays.", "")
    {
        ChangePart = Committed((_, tuning) => tuning.Brighten(1)),
        IsButton = true,
    };

    public static readonly ControlAddress Darker = new("/scale/darker",
        "Goes down the shortest edge of the brightness graph. At the bottom it stays.", "")
    {
        ChangePart = Committed((_, tuning) => tuning.Brighten(-1)),
        IsButton = true,
    };

    public static readonly ControlAddress Saturate = new("/scale/saturate",
        "Exaggerates or flattens the scale's unevenness.", "1.5",
        Argument.Number("R", -100, 100, "1 is the scale as it was set, and 0 is equal steps."))
    {
        ChangePart = Committed((request, tuning) => tuning.Scale.Saturation = request[0]),
    };

    public static readonly ControlAddress Wander = new("/scale/wander",
        "Moves to a nearby scale on the same flat, so that intervals that were equal stay equal.", "0.2 1",
        Argument.Number("DISTANCE", 0, 1e6, "In the units of `/scale/pitches`."),
        Argument.Switch("SAME_COLOUR", "1 also keeps every inequality among the intervals.").Optional(0),
        Argument.Whole("SEED", 0, int.MaxValue, "Makes the move repeatable.").Optional())
    {
        IsForPart = true,
        RunsInWorker = true,
        LoadsIntoState = true,
    };

    private static Action<Request, PartState> Committed(Action<Request, TuningState> change) =>
        TuningChange.Of(TuningAspects.Scale, change);

    private static void SetSteps(Request request, TuningState tuning)
    {
        var steps = request.List;
        var size = tuning.Current.Size;
        steps.Sort();
        if (steps[^1] >= size)
            request.Fail($"step {steps[^1]} is not in the tuning, whose steps are 0 to {size - 1}");
        else if (steps[0] != 0)
            request.Fail("a scale starts from step 0; to start elsewhere, move the root with /tuning/root");
        else
            tuning.Scale.SetSteps(steps, size, tuning.Current);
    }

    private static void SetNamed(Request request, TuningState tuning)
    {
        if (request.Choose("scale", request.Text(0), ScaleCatalogue.Names) < 0)
            return;
        var scale = ScaleCatalogue.Find(request.Text(0))!;
        if (scale.TakesEveryStep)
        {
            tuning.Scale.SetEveryStep();
            return;
        }
        foreach (var degree in scale.Degrees)
            request.AddToList(degree);
        tuning.Scale.SetSteps(request.List, scale.PitchesPerOctave, tuning.Current);
    }

    private static void SetMode(Request request, TuningState tuning)
    {
        var count = tuning.SoundingScale.Count;
        if (request[0] > count)
            request.Fail($"the scale has {count} modes, so there is no mode {request[0]}");
        else
            tuning.Scale.Mode = (int)request[0] - 1;
    }
}
