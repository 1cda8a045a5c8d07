using System.Reflection;

namespace LiveScales.Theory.Catalogue;

/// <summary>A method's parameters as users see them, and the way back from their values to a C# call.</summary>
internal sealed class Signature
{
    private static readonly Parameter Seed = new(
        "seed", DataType.Of(typeof(int?)), new("Makes the result repeatable: the same seed gives the same draw."))
    { IsOptional = true };

    private readonly List<Parameter> parameters = [];
    private readonly List<Parameter> trailing = [];
    private readonly Func<Dictionary<string, object?>, CallContext, object?>[] suppliers;
    private readonly bool assumesOctave;

    public Signature(MethodInfo method)
    {
        suppliers = Array.ConvertAll(method.GetParameters(), Supplier);
        parameters.AddRange(trailing);
        assumesOctave = method.IsDefined(typeof(AssumesOctaveAttribute));
    }

    public IReadOnlyList<Parameter> Parameters => parameters;

    public object?[] Bind(Arguments arguments, CallContext context)
    {
        var values = new Dictionary<string, object?>();
        // The current scale is measured in the call's edo, so that has to be known first.
        foreach (var parameter in parameters.OrderBy(p => p.About.Live is LiveDefault.Steps or LiveDefault.Pitches))
        {
            var isGiven = arguments.TryGet(parameter, out var data);
            if (!isGiven)
                data = LiveData(parameter, values, context.Live);
            if (!isGiven && data is not null)
                WarnOfPeriod(parameter, values, context);
            if (isGiven || data is not null)
                values[parameter.Name] = parameter.Read(data, context);
            else if (parameter.IsOptional)
                values[parameter.Name] = parameter.Default;
            else
                throw new InputException($"{parameter.Name}: missing; expected {parameter.Type.Expected}");
        }
        return Array.ConvertAll(suppliers, supply => supply(values, context));
    }

    private static object? LiveData(Parameter parameter, Dictionary<string, object?> values, LiveState? live)
    {
        if (live is null || parameter.About.Live == LiveDefault.None)
            return null;
        var edo = Convert.ToDouble(values.GetValueOrDefault("edo") ?? live.Size, null);
        return parameter.About.Live switch
        {
            LiveDefault.Steps => live.StepsIn(edo),
            LiveDefault.Pitches => live.PitchesIn(edo),
            LiveDefault.StepsPerOctave => live.StepsPerOctave,
            _ => (double)live.Size,
        };
    }

    /// <summary>Warns if an argument that a tuning with another period has supplied will be misread.</summary>
    private void WarnOfPeriod(Parameter supplied, Dictionary<string, object?> values, CallContext context)
    {
        if (context.Live is not { RepeatsAtOctave: false } live)
            return;

        var period = NumberText.Format(Math.Round(live.PeriodCents, 3));
        if (supplied.About.Live == LiveDefault.Edo && assumesOctave)
        {
            context.Warn($"the tuning repeats at {period} cents, but this function hears its steps as {live.Size}-EDO");
        }
        else if (supplied.About.Live == LiveDefault.Pitches && values.GetValueOrDefault("edo") is LiveState.OctaveCents)
        {
            context.Warn($"edo measures the tuning's period, so these are not cents; for cents give edo {period}");
        }
    }

    private Func<Dictionary<string, object?>, CallContext, object?> Supplier(ParameterInfo info)
    {
        var type = info.ParameterType;
        if (type == typeof(CallContext))
            return (_, context) => context;
        if (type == typeof(LiveState))
            return (_, context) => context.Live;
        if (type == typeof(CancellationToken))
            return (_, context) => context.Cancellation;
        if (type == typeof(Random))
        {
            trailing.Add(Seed);
            return (values, context) => values[Seed.Name] is int seed ? new Random(seed) : context.Random;
        }
        if (type == typeof(Page))
        {
            var group = GroupSupplier(typeof(PageParameters));
            return (values, context) => ((PageParameters)group(values, context)!).ToPage();
        }
        if (type.IsDefined(typeof(ParameterGroupAttribute)))
            return GroupSupplier(type);
        var parameter = Parameter.From(info);
        parameters.Add(parameter);
        return (values, _) => values[parameter.Name];
    }

    private Func<Dictionary<string, object?>, CallContext, object?> GroupSupplier(Type type)
    {
        var constructor = type.GetConstructors().Single();
        var members = Array.ConvertAll(constructor.GetParameters(), Parameter.From);
        parameters.AddRange(members.Where(member => !member.IsOptional));
        trailing.AddRange(members.Where(member => member.IsOptional));
        return (values, _) => constructor.Invoke(
            BindingFlags.DoNotWrapExceptions, null, Array.ConvertAll(members, member => values[member.Name]), null);
    }
}
