using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Functions of a list of numbers as a whole.</summary>
internal static class Totals
{
    [Function("list/sum", "The sum of the items.", Example = "1 2 3")]
    public static object? Sum([Receiver] List<object?> list) => BinaryOperators.Reduce([0.0, .. list], "plus");

    [Function("list/integrate", "The running sum.", Example = "3 4 1 1")]
    public static List<object?> Integrate([Receiver] Numbers[] list)
    {
        var sum = (Numbers)0;
        var work = 0.0;
        return Items.Make(list.Length, i =>
        {
            sum = new Numbers(Numbers.Combine(Add, sum, list[i])!);
            return sum.Value;
        });

        object Add(double[] x)
        {
            work++;
            Workload.RequireResults(work);
            return x[0] + x[1];
        }
    }

    [Function("list/differentiate", "The first item, then each item less the one before.", Example = "3 4 1 1")]
    public static List<object?> Differentiate([Receiver] Numbers[] list) =>
        Items.Make(list.Length, i => Numbers.Combine(x => x[0] - x[1], list[i], i == 0 ? 0 : list[i - 1]));

    [Function("list/normalizeSum", "The numbers scaled to add up to 1.", Example = "1 2 3")]
    public static double[] NormalizeSum([Receiver] double[] list)
    {
        var sum = list.Sum();
        if (sum == 0 && list is not [])
            throw new InputException("list: its sum is 0");
        return Array.ConvertAll(list, x => x / sum);
    }

    [Function("list/normalize", "The numbers stretched to fill a range.", Example = "[1,2,3] -20 10")]
    public static double[] Normalize(
        [Receiver] double[] list, [Parameter("What the least becomes.")] double lo = 0,
        [Parameter("What the greatest becomes.")] double hi = 1)
    {
        var (least, most) = list is [] ? (0, 0) : (list.Min(), list.Max());
        return Array.ConvertAll(list, x => most == least ? lo : lo + (x - least) / (most - least) * (hi - lo));
    }

    [Function("list/resamp0", "The list stretched to a size, by nearest items.", Example = "[1,2,3,4] 8")]
    public static List<object?> ResampleNearest([Receiver] List<object?> list, [Size] int size) =>
        Items.Bounded(Items.Make(size, i => list.Cycle((int)(Place(i, size, list.Count) + 0.5))));

    [Function("list/resamp1", "The list stretched to a size, by blending neighbours.", Example = "[0,10] 5")]
    public static List<object?> Resample([Receiver] Numbers[] list, [Size] int size) => list is []
        ? Building.NewClear(size)
        : Items.Of(Indexing.BlendAt(list, new(Items.Make(size, i => Place(i, size, list.Length)))));

    [Function("list/convertDigits", "The number that the digits spell, most significant first.",
        Example = "[1,0,0,0] 2")]
    public static double ConvertDigits(
        [Receiver(Min = 0)] int[] list, [Parameter("The number base.", Min = 1, Name = "base")] int radix = 10) =>
        list.Aggregate(0.0, (number, digit) => digit < radix
            ? number * radix + digit : throw new InputException($"list: {digit} is not a digit in base {radix}"));

    [Function("list/asRandomTable", "A table from which tableRand draws with the list's shape.", Example = "0 1 2 3 4")]
    public static double[] AsRandomTable(
        [Receiver("A distribution's heights.")] double[] list,
        [Size("The table's size; the list's if left out.")] int? size = null)
    {
        var count = list is [] ? 0 : size ?? list.Length;
        var total = 0.0;
        var heights = Resample(Array.ConvertAll(list, height => (Numbers)height), count);
        var totals = new List<double>();
        foreach (var height in heights)
        {
            total += (double)height!;
            totals.Add(total);
        }
        var area = Normalize([.. totals], 0, count - 1);
        return [.. Enumerable.Range(0, count).Select(i => Searching.IndexInBetween(area, i)!.Value / count)];
    }

    private static double Place(int index, int newSize, int oldSize) =>
        (double)index * Math.Max(oldSize - 1, 0) / Math.Max(newSize - 1, 1);
}
