using LiveScales.Protocol.Requests;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Manual;

/// <summary>Says in words which values a function's parameter or an address's argument takes.</summary>
internal static class ValueText
{
    /// <summary>Gives the type, limits and default of a function's parameter.</summary>
    public static string Of(Parameter parameter)
    {
        var liveDefault = parameter.About.Live == LiveDefault.None ? "" : "a server supplies its own";
        return Join(parameter.Type.Expected, parameter.Limits, DefaultOf(parameter), liveDefault);
    }

    /// <summary>Gives the range or choices, greatest count and default of an address's argument.</summary>
    public static string Of(Argument argument)
    {
        var count = argument.MostValues > 0 ? $"at most {argument.MostValues} of them" : "";
        return Join(RangeOrChoicesOf(argument), count, DefaultOf(argument));
    }

    public static string Range(double least, double most) => $"{NumberText.Format(least)} to {NumberText.Format(most)}";

    /// <summary>Lists the facts that are not empty.</summary>
    public static string Join(params string[] facts) => string.Join("; ", facts.Where(fact => fact != ""));

    private static string RangeOrChoicesOf(Argument argument)
    {
        if (!argument.IsNumeric)
            return string.Join(", ", argument.Choices);
        var range = Range(argument.Min, argument.Max);
        return argument.Kind == ArgumentKind.Whole ? $"whole, {range}" : range;
    }

    private static string DefaultOf(Parameter parameter)
    {
        if (parameter.Default is not null && !parameter.IsRest)
            return $"default {Json.Write(parameter.Default)}";
        return parameter.IsOptional ? "optional" : "";
    }

    private static string DefaultOf(Argument argument)
    {
        if (double.IsNaN(argument.Default))
            return "";
        if (argument.IsNumeric)
            return $"default {NumberText.Format(argument.Default)}";
        return $"default {argument.Choices[(int)argument.Default]}";
    }
}
