using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that choose and colour the scale.</summary>
internal static class ScaleAddresses
{
    /// <summary>A real pitch of a scale may be given this many steps from the root.</summary>
    public const double FurthestPitch = 1e6;

    private static readonly Argument ScaleName =
        Argument.Text("NAME", "One of `mode/directory` or of the `steps` family, in any letter case.");

    private static readonly Argument DegreeCents = Argument.Pitch(
        "CENTS", PitchUnit.Cents, -Tuning.MaxCents, Tuning.MaxCents,
        "Above the root: cents, or any pitch such as `3/2`.");

    public static readonly ControlAddress Steps = new("/scale/set",
        "Chooses the scale from the tuning's steps.", "0 2 3 5 7 9 10",
        Argument.Whole("STEP", 0, Tuning.MaxSteps - 1, "In any order; 0 must be among them.").Many(Tuning.MaxSteps))
    {
        ChangePart = Committed(SetSteps),
    };

    public static readonly ControlAddress Name = new("/scale/name",
        "Takes a scale from the catalogue. In a tuning of another size it moves to the nearest steps, with a warning "
        + "if that makes it another scale.", "dorian", ScaleName)
    {
        ChangePart = Committed(SetNamed),
    };

    public static readonly ControlAddress Use = new("/scale/use",
        "Takes a scale from the catalogue, and its own tuning too if the current one cannot play it.", "rast",
        ScaleName)
    {
        ChangePart = UseNamed,
    };

    public static readonly ControlAddress Toggle = new("/scale/toggle",
        "Adds one step to the scale, or drops it if it is there.", "6",
        Argument.Whole("STEP", 0, Tuning.MaxSteps - 1, "Any but the root, which is step 0."))
    {
        ChangePart = Committed(ToggleStep),
    };

    public static readonly ControlAddress Drop = new("/scale/drop",
        "Drops the degree that is nearest to a pitch, whether or not it lies on a step. The root stays.", "500",
        DegreeCents)
    {
        ChangePart = Committed(DropDegree),
    };

    public static readonly ControlAddress Move = new("/scale/move",
        "Moves one degree to any pitch, and leaves the tuning alone.", "2 350",
        Argument.Whole("DEGREE", 1, Tuning.MaxSteps - 1, "Counted from 0 at the root."), DegreeCents)
    {
        ChangePart = Committed(MoveDegree),
    };

    public static readonly ControlAddress Pitches = new("/scale/pitches",
        "Makes any real-valued scale the current one.", "0 2.04 3.86 4.98 7.02 8.84 10.88",
        Argument.Number("PITCH", -FurthestPitch, FurthestPitch,
            "As `mct` counts: the period is as many units as the tuning has steps.")
            .Many(Tuning.MaxSteps))
    {
        ChangePart = Committed(SetPitches),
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

    private static void SetPitches(Request request, TuningState tuning)
    {
        var resembleRatios = request.List is [_, _, _, ..] && !request.List.ContainsAnyExceptInRange(1.0, 2.0);
        if (resembleRatios)
            request.Warn("these pitches count steps of the tuning; if they are ratios, send them to /tuning/ratios");
        tuning.Scale.SetPitches(request.List, tuning.Current);
    }

    private static void SetSteps(Request request, TuningState tuning)
    {
        var steps = request.List;
        steps.Sort();
        if (!TuningChange.HasStep(request, tuning, steps[^1]))
            return;
        if (steps[0] != 0)
            request.Fail("a scale starts from step 0; to start elsewhere, move the root with /tuning/root");
        else
            tuning.Scale.SetSteps(steps, tuning.Current.Size, tuning.Current);
    }

    private static void SetNamed(Request request, TuningState tuning)
    {
        var index = request.Choose("scale", request.Text(0), ScaleCatalogue.Names);
        if (index < 0)
            return;
        tuning.Scale.SetNamed(index, tuning.Current);
        if (!tuning.Current.CanPlay(ScaleCatalogue.All[index]))
            WarnOfRounding(request, ScaleCatalogue.All[index], tuning.Current);
    }

    private static void WarnOfRounding(Request request, NamedScale scale, TuningSteps current)
    {
        const string advice = "/scale/use brings its own tuning";
        var cents = current.LargestErrorCents(scale);
        var own = scale.OwnTuning.Name;
        request.Warn($"{scale.Name} is rounded by up to {cents:0} cents to fit {current.Name}; {advice}, {own}");
    }

    /// <summary>A part that follows <c>main</c> goes on following its tuning, if that can play the scale.</summary>
    private static void UseNamed(Request request, PartState part)
    {
        var index = request.Choose("scale", request.Text(0), ScaleCatalogue.Names);
        if (index < 0)
            return;
        var scale = ScaleCatalogue.All[index];
        var tuning = part.Tuner.Edit();
        var bringsTuning = !tuning.Current.CanPlay(scale);
        if (bringsTuning)
        {
            tuning.Draft.Set(scale.OwnTuning.Name, scale.OwnTuning.Cents.AsSpan());
            tuning.AdoptDraft();
        }
        tuning.Scale.SetNamed(index, tuning.Current);
        part.Tuner.Commit(bringsTuning ? TuningAspects.All : TuningAspects.Scale);
    }

    private static void ToggleStep(Request request, TuningState tuning)
    {
        var scale = tuning.SoundingScale;
        if (request[0] == 0)
            request.Fail("step 0 is the root, which stays in the scale");
        else if (scale.Count == Tuning.MaxSteps && !scale.LiesOnSteps())
            request.Fail($"a scale has at most {Tuning.MaxSteps} degrees");
        else if (TuningChange.HasStep(request, tuning, request[0]))
            tuning.ToggleStep((int)request[0]);
    }

    private static void DropDegree(Request request, TuningState tuning)
    {
        if (tuning.SoundingScale.Count == 1)
            request.Fail("the scale has only its root, which stays");
        else
            tuning.DropDegreeNear(request[0]);
    }

    private static void MoveDegree(Request request, TuningState tuning)
    {
        var count = tuning.SoundingScale.Count;
        if (request[0] >= count)
            request.Fail($"degree {request[0]} is not in the scale, whose degrees are 0 to {count - 1}");
        else
            tuning.MoveDegree((int)request[0], request[1]);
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
