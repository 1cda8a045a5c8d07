using System.Collections;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>A number, or a list of them nested to any depth: what arithmetic goes through item by item.</summary>
internal sealed class Numbers(object value) : IFromData<Numbers>
{
    /// <summary>A double, or a list of such values.</summary>
    public object Value => value;

    public static string Expected => "a number or a list of numbers";

    public static bool TakesList => true;

    public static implicit operator Numbers(double number) => new(number);

    public static Numbers FromData(object data) => new(Read(data));

    public object? Map(Func<double, object?> function) => Combine(x => function(x[0]), this);

    /// <summary>
    /// Applies a function across operands, down into nested lists. Numbers repeat; shorter lists cycle.
    /// </summary>
    public static object? Combine(Func<double[], object?> function, params Numbers[] operands)
    {
        var made = 0.0;
        return Descend(Array.ConvertAll(operands, operand => operand.Value));

        object? Descend(object[] values)
        {
            var sizes = values.OfType<IList>().Select(list => list.Count).ToArray();
            if (sizes.Length == 0)
                return function(Array.ConvertAll(values, each => (double)each));
            var size = sizes.Max();
            if (size > 0 && sizes.Contains(0))
                throw new InputException("list: an empty list cannot be combined with one that has items");
            made += size;
            Workload.RequireResults(made);
            return Items.Make(size, i =>
                Descend(Array.ConvertAll(values, each => each is IList list ? list[i % list.Count]! : each)));
        }
    }

    private static object Read(object? data) => data switch
    {
        double => data,
        IList items => Items.Make(items.Count, i => Read(items[i])),
        _ => DataType.Convert<double>(data),
    };
}
