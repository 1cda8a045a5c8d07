using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace LiveScales.Theory.Catalogue;

/// <summary>One named argument of a function, as users see it.</summary>
internal sealed record Parameter(string Name, DataType Type, ParameterAttribute About)
{
    public bool IsOptional { get; init; }

    public object? Default { get; init; }

    /// <summary>
    /// Tells whether the parameter is a C# <c>params</c> array, which takes all the remaining positional arguments.
    /// </summary>
    public bool IsRest { get; init; }

    /// <summary>Tells whether several values in a row make one argument.</summary>
    public bool TakesList => Type.Item is not null || Type.IsOneOrMany;

    /// <summary>Words the limits as "1 to 1200", "at least 0", or nothing.</summary>
    public string Limits => (double.IsFinite(About.Min), double.IsFinite(About.Max)) switch
    {
        (true, true) => $"{NumberText.Format(About.Min)} to {NumberText.Format(About.Max)}",
        (true, false) => $"at least {NumberText.Format(About.Min)}",
        (false, true) => $"at most {NumberText.Format(About.Max)}",
        _ => "",
    };

    public static Parameter From(ParameterInfo info)
    {
        var about = info.GetCustomAttribute<ParameterAttribute>() ?? new ParameterAttribute("");
        var type = DataType.Of(info.ParameterType);
        var isRest = info.IsDefined(typeof(ParamArrayAttribute));
        var name = about.Name ?? JsonNamingPolicy.SnakeCaseLower.ConvertName(info.Name!);
        return new Parameter(name, info is { HasDefaultValue: true, DefaultValue: null } ? type.OrNull() : type, about)
        {
            IsOptional = info.HasDefaultValue || isRest,
            Default = isRest ? type.Read(new List<object?>()) : info.HasDefaultValue ? info.DefaultValue : null,
            IsRest = isRest,
        };
    }

    /// <summary>
    /// Tells whether a name is this parameter's. Letter case and underscores do not matter, so that scripts can write
    /// <c>startZero</c>.
    /// </summary>
    public bool IsCalled(string name) =>
        Name.Replace("_", "").Equals(name.Replace("_", ""), StringComparison.OrdinalIgnoreCase);

    public object? Read(object? data, CallContext context)
    {
        try
        {
            var value = Type.Read(About.Prepare(data, Type, context));
            if (Limits != "")
                CheckLimits(value);
            return About.IsPath && value is string path ? context.ResolvePath(path) : value;
        }
        catch (InputException error)
        {
            throw new InputException($"{Name}: {error.Message}");
        }
    }

    private void CheckLimits(object? value)
    {
        if (value is IList items)
        {
            foreach (var item in items)
                CheckLimits(item);
        }
        else if (value is int or long or double)
        {
            var number = Convert.ToDouble(value, null);
            if (number < About.Min || number > About.Max)
                throw new InputException($"must be {Limits}, not {NumberText.Format(number)}");
        }
    }
}
