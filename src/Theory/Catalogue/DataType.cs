using System.Collections;
using System.Reflection;
using System.Text.Json;

namespace LiveScales.Theory.Catalogue;

/// <summary>How plain data (see <see cref="Json"/>) becomes a C# type, and what to call that type in help.</summary>
/// <param name="Expected">"a whole number", "a list of numbers".</param>
/// <param name="Read">Converts, or throws <see cref="InputException"/>.</param>
/// <param name="Item">The type of a list's items; null for anything else.</param>
internal sealed record DataType(string Expected, Func<object?, object?> Read, DataType? Item = null)
{
    public static DataType Anything { get; } = new("any value", data => data switch
    {
        Word word => word.Guess,
        List<object?> items when items.Exists(item => item is Word) => items.ConvertAll(item => Anything!.Read(item)),
        _ => data,
    })
    { IsOneOrMany = true };

    /// <summary>Tells whether the type reads a single value and a list alike.</summary>
    public bool IsOneOrMany { get; private init; }

    public bool IsNumber => Expected is "a number" or "a whole number";

    public bool IsText => Expected == "text";

    public static T Convert<T>(object? data) => (T)Of(typeof(T)).Read(data)!;

    public static DataType Of(Type type)
    {
        if (Nullable.GetUnderlyingType(type) is { } inner)
            return Of(inner).OrNull();
        if (type == typeof(object))
            return Anything;
        if (type == typeof(List<object?>))
            return SharedList();
        if (type == typeof(double))
            return Scalar("a number", data => Number(data));
        if (type == typeof(int))
            return Scalar("a whole number", data => (int?)Whole(data, int.MaxValue));
        if (type == typeof(long))
            return Scalar("a whole number", data => (long?)Whole(data, 1L << 53));
        if (type == typeof(bool))
            return Scalar("true or false", data => Switch(data));
        if (type == typeof(string))
            return Scalar("text", Text);
        if (type.IsEnum)
            return Choice(type);
        if (type.IsAssignableTo(typeof(Delegate)))
            return Scalar("a function (in scripts only)", data => type.IsInstanceOfType(data) ? data : null);
        if (type.GetInterface(typeof(IFromData<>).Name) is not null)
            return (DataType)SelfReadingMethod.MakeGenericMethod(type).Invoke(null, null)!;
        var arguments = type.IsArray ? [type.GetElementType()!] : type.GenericTypeArguments;
        return arguments switch
        {
            [var item] when type.IsAssignableFrom(item.MakeArrayType()) => List(item),
            [var key, var value] when key == typeof(string) => Map(value),
            _ => throw new NotSupportedException($"{type} cannot be a function's parameter."),
        };
    }

    public DataType OrNull() => this with { Read = data => data is null or Word { Text: "null" } ? null : Read(data) };

    /// <summary>A short rendering of an argument, for an error message.</summary>
    public static string Show(object? data) => data switch
    {
        Word word => $"'{Spelling.Shorten(word.Text)}'",
        string text => $"'{Spelling.Shorten(text)}'",
        double number => NumberText.Format(number),
        IDictionary => "an object",
        IList items => $"a list of {items.Count}",
        Delegate => "a function",
        _ => Json.Write(data),
    };

    public static string? Text(object? data) => data switch
    {
        string text => text,
        Word word => word.Text,
        double number => NumberText.Format(number),
        _ => null,
    };

    private static MethodInfo SelfReadingMethod =>
        typeof(DataType).GetMethod(nameof(SelfReading), BindingFlags.NonPublic | BindingFlags.Static)!;

    private static DataType SelfReading<T>() where T : IFromData<T> =>
        Scalar(T.Expected, data => Anything.Read(data) is { } plain ? T.FromData(plain) : null) with
        {
            IsOneOrMany = T.TakesList,
        };

    private static DataType Scalar(string expected, Func<object?, object?> tryRead) =>
        new(expected, data => tryRead(data) ?? throw new InputException($"expected {expected}, not {Show(data)}"));

    private static double? Number(object? data) => data switch
    {
        double number => double.IsFinite(number) ? number : null,
        bool on => on ? 1 : 0,
        _ => NumberText.TryParse(Text(data), out var number) ? number : null,
    };

    private static double? Whole(object? data, double largest) => Number(data) switch
    {
        { } number when Math.Abs(number) > largest => throw new InputException($"{Show(data)} is too large"),
        { } number when double.IsInteger(number) => number,
        _ => null,
    };

    private static bool? Switch(object? data) => data as bool? ?? Text(data)?.ToUpperInvariant() switch
    {
        "TRUE" or "1" => true,
        "FALSE" or "0" => false,
        _ => null,
    };

    private static DataType Choice(Type type)
    {
        var names = Array.ConvertAll(Enum.GetNames(type), JsonNamingPolicy.SnakeCaseLower.ConvertName);
        return Scalar("one of " + string.Join(", ", names), data =>
        {
            var index = Array.FindIndex(names, name => name.Equals(Text(data), StringComparison.OrdinalIgnoreCase));
            return index < 0 ? null : Enum.GetValues(type).GetValue(index);
        });
    }

    private static DataType List(Type itemType)
    {
        var item = Of(itemType);
        var plural = item.Item is not null ? "lists" : item.Expected switch
        {
            "a number" => "numbers",
            "a whole number" => "whole numbers",
            "text" => "texts",
            _ => "values",
        };
        return new DataType($"a list of {plural}", Read, item);

        object Read(object? data)
        {
            // OSC cannot tell a list of one from its only item.
            var items = data as IList ?? (data is null or IDictionary or Delegate ? null : new[] { data })
                ?? throw new InputException($"expected a list of {plural}, not {Show(data)}");
            // Nor can it tell a matrix of one row from that row.
            if (item.Item is { IsNumber: true } && items.Count > 0 && !items.OfType<IList>().Any())
                items = new object[] { items };
            var array = Array.CreateInstance(itemType, items.Count);
            for (var i = 0; i < items.Count; i++)
                array.SetValue(item.Read(items[i]), i);
            return array;
        }
    }

    /// <summary>Reads the caller's own list rather than a copy, so that a script sees the changes made to it.</summary>
    private static DataType SharedList()
    {
        var copied = List(typeof(object));
        return copied with
        {
            Read = data => Anything.Read(data) as List<object?> ?? [.. (object?[])copied.Read(data)!],
        };
    }

    private static DataType Map(Type valueType)
    {
        var value = Of(valueType);
        var mapType = typeof(Dictionary<,>).MakeGenericType(typeof(string), valueType);
        return Scalar("a JSON object", data =>
        {
            if (data is not Dictionary<string, object?> fields)
                return null;
            var map = (IDictionary)Activator.CreateInstance(mapType)!;
            foreach (var (key, field) in fields)
                map[key] = value.Read(field);
            return map;
        });
    }
}
