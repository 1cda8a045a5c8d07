using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses that choose and bend the tuning.</summary>
internal static class TuningAddresses
{
    private const double LeastPeriodRatio = 1.001;
    private const double GreatestRatio = 1e9;

    private static readonly Argument PeriodRatio =
        Argument.Pitch("PERIOD_RATIO", PitchUnit.Ratio, LeastPeriodRatio, GreatestRatio, "The interval that repeats.");

    public static readonly ControlAddress Edo = new("/tuning/edo", "Divides a period into equal steps.", "19",
        Argument.Whole("N", 1, Tuning.MaxSteps, "How many."), PeriodRatio.Optional(2))
    {
        ChangePart = Committed((request, tuning) => SetEqual(request, tuning, PeriodCentsOf(request, 1))),
    };

    public static readonly ControlAddress Name = new("/tuning/name", "Takes a tuning from the catalogue.",
        "werckmeister", Argument.Text("NAME", "One of `tuning/directory`, in any letter case."))
    {
        ChangePart = Committed(SetNamed),
    };

    public static readonly ControlAddress Cents = new("/tuning/cents",
        "Gives a tuning as in a Scala file: 1/1 is left out, and the period comes last.", "240 480 720 960 1200",
        Argument.Pitch("CENTS", PitchUnit.Cents, -Tuning.MaxCents, Tuning.MaxCents,
            "Above the root: cents, or any pitch such as `3/2`.").Many(Tuning.MaxSteps))
    {
        ChangePart = Committed(SetCents),
    };

    public static readonly ControlAddress Ratios = new("/tuning/ratios",
        "Gives a tuning as frequency ratios: 1/1 is left out, and the period comes last.", "9/8 5/4 3/2 5/3 2",
        Argument.Pitch("RATIO", PitchUnit.Ratio, 1 / GreatestRatio, GreatestRatio,
            "A number, any pitch such as `3/2`, or a chord such as `4:5:6:8`.").Many(Tuning.MaxSteps))
    {
        ChangePart = Committed(SetRatios),
    };

    public static readonly ControlAddress Step = new("/tuning/step",
        "Retunes one step, with the degrees and keys that play it. The tuning to morph from stays the same.", "4 5/4",
        Argument.Whole("STEP", 1, Tuning.MaxSteps - 1, "Between the root, which is step 0, and the period."),
        Argument.Pitch("CENTS", PitchUnit.Cents, -Tuning.MaxCents, Tuning.MaxCents,
            "Above the root: cents, or any pitch such as `3/2`."))
    {
        ChangePart = Committed(RetuneStep),
    };

    public static readonly ControlAddress Load = new("/tuning/load",
        "Loads a tuning file, and again whenever it is saved. A .kbm alone maps the current tuning. It answers "
        + "`/reply/tuning/load STEPS PERIOD_CENTS TEXT`.", "my.scl",
        Argument.Path("FILE", ".scl, .ascl, .tun, .syx, .kbm, or a plain list."),
        Argument.Path("KBM", "A Scala keyboard map.").Optional())
    {
        IsForPart = true,
        RunsInWorker = true,
        LoadsIntoState = true,
    };

    public static readonly ControlAddress Root = new("/tuning/root",
        "Says which key holds degree 0, and its frequency.", "69 440",
        Argument.Key("KEY", $"{StartingTuning.RootKey} at the start."),
        Argument.Pitch("HZ", PitchUnit.Hertz, 0.001, 1e6,
            $"{NumberText.Format(Math.Round(StartingTuning.RootHz, 7))} at the start."))
    {
        ChangePart = Committed(SetRoot),
    };

    public static readonly ControlAddress Glide = new("/tuning/glide",
        "Sets how long sounding notes take to reach a new tuning or scale.", "0.5",
        Argument.Number("SECONDS", 0, CommonParameters.LongestSeconds, "0 is at once, and still without a click."))
    {
        ChangePart = (request, part) => part.SetGlide(request[0]),
        SavedPartArguments = part => part.HasOwnGlide ? [[part.Settings.GlideSeconds]] : [],
    };

    public static readonly ControlAddress Morph = new("/tuning/morph",
        "Moves between two tunings, of any sizes: the last one and the current one, or two that it names.",
        "0.5 12 just",
        Argument.Number("POSITION", 0, 1, "0 is the first and 1 the second."),
        Argument.Text("FROM", "The first tuning: a catalogue name, or a number of equal divisions.").Optional(),
        Argument.Text("TO", "The second tuning: a catalogue name, or a number of equal divisions.").Optional())
    {
        ChangePart = Committed(SetMorph),
    };

    public static readonly ControlAddress Divisions = new("/tuning/divisions",
        "Divides the current period equally, by any number: the knob for `/tuning/edo`.", "15.39",
        Argument.Number("DIVISIONS", 1, Tuning.MaxSteps, "Need not be whole."))
    {
        ChangePart = Committed((request, tuning) => SetEqual(request, tuning, tuning.Current.DividedCents)),
    };

    public static readonly ControlAddress Period = new("/tuning/period",
        "Stretches the current tuning to another period.", "2.02", PeriodRatio)
    {
        ChangePart = Committed(Stretch),
    };

    public static readonly ControlAddress Generator = new("/tuning/generator",
        "Stacks an interval within the current period, as meantone stacks fifths.", "696.6",
        Argument.Pitch("CENTS", PitchUnit.Cents, 0, 24000, "The interval."),
        Argument.Whole("SIZE", 1, Tuning.MaxSteps, "How many notes; by default as many as now.").Optional(),
        Argument.Whole("DOWN", 0, Tuning.MaxSteps,
            "How many of them lie below the root in the chain; by default a quarter.").Optional())
    {
        ChangePart = Committed(SetChain),
    };

    public static readonly ControlAddress Adaptive = new("/tuning/adaptive",
        "Pulls held notes toward pure ratios.", "1 7",
        Argument.Number("AMOUNT", 0, 1, "0 is off, and 1 is pure."),
        Argument.Whole("PRIME_LIMIT", 3, 13, "3, 5, 7, 11 or 13.").Optional(),
        Argument.Number("DRIFT_CENTS", 0, 100, "How far a chord's root may lie from the tuning.").Optional())
    {
        ChangePart = SetAdaptive,
        SavedPartArguments = part =>
            [[part.Settings.Adaptive.Amount, part.Settings.Adaptive.PrimeLimit, part.Settings.Adaptive.DriftCents]],
    };

    /// <summary>Finds the address that takes an entry of a set list: a number, a catalogue name or a file.</summary>
    public static ControlAddress ForEntry(ReadOnlySpan<char> entry)
    {
        if (NumberText.TryParse(entry, out _))
            return Edo;
        return entry.ContainsAny(@"./\") ? Load : Name;
    }

    /// <summary>Says whether an entry of a list of tunings names a file.</summary>
    public static bool IsFileEntry(ReadOnlySpan<char> entry) => ForEntry(entry) == Load;

    private static Action<Request, PartState> Committed(Action<Request, TuningState> change) =>
        TuningChange.Of(TuningAspects.All, change);

    /// <summary>Plays the draft, unless the request has failed or the draft has no period.</summary>
    private static void AdoptDraft(Request request, TuningState tuning)
    {
        if (CheckDraft(request, tuning.Draft))
            tuning.AdoptDraft();
    }

    private static bool CheckDraft(Request request, TuningSteps draft)
    {
        if (draft.PeriodCents <= 0)
            request.Fail($"{TuningSteps.NeedsPeriod}, not at {draft.PeriodCents:0.###} cents");
        return !request.HasFailed;
    }

    private static void SetEqual(Request request, TuningState tuning, double intervalCents)
    {
        tuning.Draft.SetEqual(request[0], intervalCents);
        AdoptDraft(request, tuning);
    }

    private static void SetNamed(Request request, TuningState tuning)
    {
        if (DraftNamed(request, request.Text(0), tuning.Draft))
            AdoptDraft(request, tuning);
    }

    private static void SetCents(Request request, TuningState tuning)
    {
        var period = request.List[^1];
        if (period is > 1 and <= StepList.NarrowestUsualPeriodCents)
            request.Warn($"the period {period} {StepList.MayBeRatio}");
        AdoptList(request, tuning);
    }

    private static void SetRatios(Request request, TuningState tuning)
    {
        WarnOfWidePeriod(request, request.List[^1]);
        foreach (ref var value in request.List)
            value = Pitch.RatioToCents(value);
        AdoptList(request, tuning);
    }

    /// <summary>Plays the request's list, which has been turned into cents.</summary>
    private static void AdoptList(Request request, TuningState tuning)
    {
        if (!StepList.TryDropUnison(request.List, out var steps))
        {
            // Stored patches and cue files have such lists, and must go on playing.
            steps = request.List;
            request.Warn($"{StepList.LacksPeriod}; it is played as written");
        }
        tuning.Draft.Set(TuningSteps.CustomName, steps);
        if (CheckDraft(request, tuning.Draft))
            tuning.AdoptListedDraft();
    }

    private static double PeriodCentsOf(Request request, int argument)
    {
        WarnOfWidePeriod(request, request[argument]);
        return Pitch.RatioToCents(request[argument]);
    }

    private static void WarnOfWidePeriod(Request request, double ratio)
    {
        if (ratio > StepList.WidestUsualPeriodRatio)
            request.Warn($"the period {ratio} {StepList.MayBeCents}");
    }

    private static void RetuneStep(Request request, TuningState tuning)
    {
        if (request[0] == tuning.Current.Size)
            request.Fail($"step {request[0]} is the period, which /tuning/period sets");
        else if (TuningChange.HasStep(request, tuning, request[0]))
            tuning.RetuneStep((int)request[0], request[1]);
        if (request[1] < 0)
            request.Warn($"step {request[0]} now lies {-request[1]:0.##} cents below the root");
        else if (request[1] > tuning.Current.PeriodCents)
            request.Warn($"step {request[0]} now lies above the period, at {request[1]:0.##} cents");
    }

    private static void SetRoot(Request request, TuningState tuning) =>
        tuning.SetRoot(new TuningRoot((int)request[0], request[1]));

    private static void Stretch(Request request, TuningState tuning) =>
        tuning.Current.Stretch(PeriodCentsOf(request, 0));

    private static void SetChain(Request request, TuningState tuning)
    {
        var current = tuning.Current;
        var size = (int)request.NumberOr(1, current.Size);
        var down = (int)request.NumberOr(2, size / 4);
        if (down >= size)
        {
            request.Fail($"DOWN must be less than the size, {size}");
            return;
        }
        if (request[0] is > 1 and < 2)
            request.Warn($"the generator {request[0]} {StepList.MayBeRatio}");
        tuning.Draft.SetChain(request[0], current.DividedCents, size, down);
        AdoptDraft(request, tuning);
    }

    private static void SetMorph(Request request, TuningState tuning)
    {
        if (request.Has(1) != request.Has(2))
            request.Fail("give both FROM and TO, or neither");
        else if (request.Has(1))
            AdoptMorphEnds(request, tuning);
        if (!request.HasFailed)
            tuning.Morph(request[0]);
    }

    private static void AdoptMorphEnds(Request request, TuningState tuning)
    {
        // Both ends are tried before either is adopted, so that a bad second one changes nothing.
        if (!DraftMorphEnd(request, 1, tuning.Draft) || !DraftMorphEnd(request, 2, tuning.Draft))
            return;
        var number = tuning.TuningNumber;
        var endsAtCurrent = tuning.Draft.Cents.SequenceEqual(tuning.Current.Cents);
        DraftMorphEnd(request, 1, tuning.Draft);
        var startsAtCurrent = tuning.Draft.Cents.SequenceEqual(tuning.Current.Cents);
        tuning.AdoptDraft();
        DraftMorphEnd(request, 2, tuning.Draft);
        tuning.AdoptDraft();

        // A knob names the same ends at every turn, and to a held key that is no new tuning.
        if (startsAtCurrent || endsAtCurrent)
            tuning.TuningNumber = number;
    }

    private static bool DraftMorphEnd(Request request, int argument, TuningSteps draft)
    {
        var name = request.Text(argument);
        if (!NumberText.TryParse(name, out var divisions))
            return DraftNamed(request, name, draft);
        if (divisions is not (>= 1 and <= Tuning.MaxSteps))
            return request.Fail($"a tuning has from 1 to {Tuning.MaxSteps} divisions, not {divisions}");
        draft.SetEqual(divisions, Pitch.OctaveCents);
        return true;
    }

    private static bool DraftNamed(Request request, ReadOnlySpan<char> name, TuningSteps draft)
    {
        var index = request.Choose("tuning", name, TuningCatalogue.Names);
        if (index < 0)
            return false;
        draft.Set(TuningCatalogue.Names[index], TuningCatalogue.All[index].Cents.AsSpan());
        return true;
    }

    private static void SetAdaptive(Request request, PartState part)
    {
        var before = part.Settings.Adaptive;
        var primeLimit = (int)request.NumberOr(1, before.PrimeLimit);
        if (!PureIntervals.PrimeLimits.Contains(primeLimit))
        {
            request.Fail($"PRIME_LIMIT must be 3, 5, 7, 11 or 13, not {primeLimit}");
            return;
        }
        part.Edit(PartSettingGroups.Adaptive).Adaptive =
            new AdaptiveSettings(request[0], primeLimit, request.NumberOr(2, before.DriftCents));
    }
}
