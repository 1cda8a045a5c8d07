using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Host.Tunings;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Control.Addresses;

internal static class TuningAddresses
{
    public const string Divided = "/tuning/divided";

    private const double LeastPeriodRatio = 1.001;
    private const double GreatestRatio = 1e9;

    private static readonly Argument Period =
        Argument.Number("PERIOD_RATIO", LeastPeriodRatio, GreatestRatio, "The interval that repeats.");

    public static readonly ControlAddress[] All =
    [
        new("/tuning/edo", "Divides a period into equal steps.", "19",
            Argument.Whole("N", 1, Tuning.MaxSteps, "How many."), Period.Optional(2))
        {
            Run = (request, session) =>
                Adopt(request, session, session.Tuning.Draft.SetEqual(request[0], Pitch.RatioToCents(request[1]))),
        },
        new("/tuning/name", "Takes a tuning from the catalogue.", "werckmeister",
            Argument.Text("NAME", "One of `tuning/directory`, in any letter case."))
        {
            Run = (request, session) => Adopt(request, session, Named(request, request.Text(0), session.Tuning.Draft)),
        },
        new("/tuning/cents", "Gives a tuning as in a Scala file: 1/1 is left out, and the period comes last.",
            "240 480 720 960 1200",
            Argument.Number("CENTS", -Tuning.MaxCents, Tuning.MaxCents, "Above the root.").Many(Tuning.MaxSteps))
        {
            Run = (request, session) => Adopt(request, session, session.Tuning.Draft.Set("custom", request.List)),
        },
        new("/tuning/ratios", "The same, as frequency ratios.", "9/8 5/4 3/2 5/3 2",
            Argument.Number("RATIO", 1 / GreatestRatio, GreatestRatio, "A number, or text such as `3/2`.")
                .Many(Tuning.MaxSteps))
        {
            Run = SetRatios,
        },
        new("/tuning/load",
            "Loads a tuning file, and again whenever it is saved. A .kbm alone maps the current tuning.", "my.scl",
            Argument.Path("FILE", ".scl, .ascl, .tun, .syx, .kbm, or a plain list."),
            Argument.Path("KBM", "A Scala keyboard map.").Optional())
        {
            RunInWorker = TuningLoader.Load,
        },
        new(TuningLoader.LoadedAddress, "Takes what a file held.", "",
            Argument.Text("NAME", ""), Argument.Text("FILE", ""), Argument.Text("KBM", ""),
            Argument.Whole("ROOT_KEY", -1, 127, ""), Argument.Number("ROOT_HZ", 0, double.MaxValue, ""),
            Argument.Number("VALUE", double.MinValue, double.MaxValue,
                "The keys if there is a root key, then the cents.").Many(Request.MostValues))
        {
            Run = TakeLoaded,
            IsInternal = true,
        },
        new(Divided, "Restores the interval that a saved tuning's knobs divide.", "",
            Argument.Number("divided_cents", double.Epsilon, 2 * Tuning.MaxCents, ""))
        {
            Run = (request, session) =>
            {
                session.Tuning.Current.DividedCents = request[0];
                session.Retune(request);
            },
            IsInternal = true,
        },
        new("/tuning/root", "Says which key holds degree 0, and its frequency.", "69 440",
            Argument.Whole("KEY", 0, 127, "60 at the start."),
            Argument.Number("HZ", 0.001, 1e6, "261.6255653 at the start."))
        {
            Run = (request, session) =>
            {
                session.Tuning.SetRoot((int)request[0], request[1]);
                session.Retune(request);
            },
        },
        new("/tuning/glide", "Sets how long sounding notes take to reach a new tuning or scale.", "0.5",
            Argument.Number("SECONDS", 0, CommonParameters.LongestSeconds, "0 is at once, and still without a click."))
        {
            Run = (request, session) => session.Adjust(
                request, SettingGroups.GlideSeconds, session.EngineSettings with { GlideSeconds = request[0] }),
            StartsAs = "0.05",
        },
        new("/tuning/morph",
            "Moves between two tunings, of any sizes: the last one and the current one, or two that it names.",
            "0.5 12 just",
            Argument.Number("POSITION", 0, 1, "0 is the first and 1 the second."),
            Argument.Text("FROM", "A catalogue name, or a number of equal divisions.").Optional(),
            Argument.Text("TO", "Likewise.").Optional())
        {
            Run = Morph,
        },
        new("/tuning/divisions",
            "Divides the current period equally, by any number: the knob for `/tuning/edo`.", "15.39",
            Argument.Number("DIVISIONS", 1, Tuning.MaxSteps, "Need not be whole."))
        {
            Run = (request, session) =>
                Adopt(request, session, session.Tuning.Draft.SetEqual(request[0], session.Tuning.Current.DividedCents)),
        },
        new("/tuning/period", "Stretches the current tuning to another period.", "2.02", Period)
        {
            Run = (request, session) =>
            {
                session.Tuning.Stretch(Pitch.RatioToCents(request[0]));
                session.Retune(request);
            },
        },
        new("/tuning/generator", "Stacks an interval within the current period, as meantone stacks fifths.", "696.6",
            Argument.Number("CENTS", 0, 24000, "The interval."),
            Argument.Whole("SIZE", 1, Tuning.MaxSteps, "How many notes; by default as many as now.").Optional(),
            Argument.Whole("DOWN", 0, Tuning.MaxSteps,
                "How many of them lie below the root in the chain; by default a quarter.").Optional())
        {
            Run = Generate,
        },
        new("/tuning/adaptive", "Pulls held notes toward pure ratios.", "1 7",
            Argument.Number("AMOUNT", 0, 1, "0 is off, and 1 is pure."),
            Argument.Whole("PRIME_LIMIT", 3, 13, "3, 5, 7, 11 or 13.").Optional(),
            Argument.Number("DRIFT_CENTS", 0, 100, "How far a chord's root may lie from the tuning.").Optional())
        {
            Run = Adapt,
            StartsAs = "0 5 5",
        },
    ];

    /// <summary>
    /// The address that takes an entry of a set list: a number of divisions, a catalogue name or a file.
    /// </summary>
    public static string AddressFor(ReadOnlySpan<char> entry) =>
        NumberText.TryParse(entry, out _) ? "/tuning/edo" : entry.ContainsAny(@"./\") ? "/tuning/load" : "/tuning/name";

    private static void Adopt(Request request, Session session, TuningSlot draft, (int Key, double Hz)? ownRoot = null)
    {
        if (request.HasFailed || !(draft.PeriodCents > 0 || request.Fail(
            $"the last pitch is the period, and must lie above the root, not at {draft.PeriodCents:0.###} cents")))
            return;
        session.Tuning.AdoptDraft(ownRoot);
        session.Retune(request);
    }

    private static TuningSlot Named(Request request, ReadOnlySpan<char> name, TuningSlot slot) =>
        request.Choose("tuning", name, TuningCatalogue.Names) is >= 0 and var index
            ? slot.Set(TuningCatalogue.Names[index], TuningCatalogue.All[index].Cents.AsSpan())
            : slot;

    private static void SetRatios(Request request, Session session)
    {
        foreach (ref var value in request.List)
            value = Pitch.RatioToCents(value);
        Adopt(request, session, session.Tuning.Draft.Set("custom", request.List));
    }

    private static void TakeLoaded(Request request, Session session)
    {
        var keys = request[3] < 0 ? 0 : PitchMap.KeyCount;
        var draft = session.Tuning.Draft.Set(request.Text(0), request.List[keys..])
            .SetFiles(request.Text(1), request.Text(2));
        if (keys > 0)
            draft.FixKeys(request.List[..keys], (int)request[3], request[4]);
        Adopt(request, session, draft, keys > 0 ? ((int)request[3], request[4]) : null);
    }

    private static void Morph(Request request, Session session)
    {
        if (request.Has(1) != request.Has(2))
            request.Fail("give both FROM and TO, or neither");
        // Both ends are read once before either is adopted, so that a bad second one changes nothing.
        for (var step = 0; step < 4 && request.Has(1) && !request.HasFailed; step++)
        {
            var name = request.Text(1 + step % 2);
            if (!NumberText.TryParse(name, out var divisions))
                Named(request, name, session.Tuning.Draft);
            else if (divisions is >= 1 and <= Tuning.MaxSteps
                || request.Fail($"a tuning has from 1 to {Tuning.MaxSteps} divisions, not {divisions}"))
                session.Tuning.Draft.SetEqual(divisions, Pitch.OctaveCents);
            if (step >= 2)
                session.Tuning.AdoptDraft();
        }
        if (!request.HasFailed)
            session.Tuning.Morph(request[0]);
        session.Retune(request);
    }

    private static void Generate(Request request, Session session)
    {
        var current = session.Tuning.Current;
        var size = request.Has(1) ? (int)request[1] : current.Size;
        var down = request.Has(2) ? (int)request[2] : size / 4;
        if (down < size || request.Fail($"DOWN must be less than the size, {size}"))
            Adopt(request, session, session.Tuning.Draft.SetChain(request[0], current.DividedCents, size, down));
    }

    private static void Adapt(Request request, Session session)
    {
        if (request.Has(1) && !PureIntervals.PrimeLimits.AsSpan().Contains((int)request[1]))
            request.Fail($"PRIME_LIMIT must be 3, 5, 7, 11 or 13, not {request[1]}");
        else
            session.Adjust(request, SettingGroups.Adaptive, session.EngineSettings with
            {
                Adaptive = new(request[0], (int)request.Or(1, session.EngineSettings.Adaptive.PrimeLimit),
                    request.Or(2, session.EngineSettings.Adaptive.DriftCents)),
            });
    }
}
