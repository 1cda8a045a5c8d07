using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Cutting a list into groups, and joining one into text.</summary>
internal static class Grouping
{
    [Function("list/clump", "Groups of one size; the last may be short.", Example = "[1,2,3,4,5] 2")]
    public static List<object?> Clump(
        [Receiver] List<object?> list, [Parameter("A group's size.", Min = 1)] int size) =>
        Clumps(list, [size]);

    [Function("list/clumps", "Groups whose sizes cycle; the last may be short.", Example = "[1,2,3,4,5] [1,2]")]
    public static List<object?> Clumps(
        [Receiver] List<object?> list, [Parameter("The groups' sizes.", Min = 1)] int[] sizes)
    {
        if (sizes.Length == 0)
            throw new InputException("sizes: needs at least one");
        var groups = new List<object?>();
        for (int from = 0, size; from < list.Count; from += size)
        {
            size = Math.Min(sizes[groups.Count % sizes.Length], list.Count - from);
            groups.Add(list.GetRange(from, size));
        }
        return groups;
    }

    [Function("list/separate", "Groups, cut between neighbours where a function says so.",
        ScriptExample = "[0, 1, 5, 6].separate((a, b) => b - a > 1)")]
    public static List<List<object?>> Separate(
        [Receiver] List<object?> list, [Parameter("f(a, b, index of a), true to cut.")] Callback function)
    {
        List<List<object?>> groups = [[]];
        for (var i = 0; i < list.Count; i++)
        {
            groups[^1].Add(list[i]);
            if (i + 1 < list.Count && Items.IsTrue(function(list[i], list[i + 1], (double)i)))
                groups.Add([]);
        }
        return groups;
    }

    [Function("list/join", "The items as one string.", Example = "[1,2,3] -")]
    public static string Join([Receiver] List<object?> list, [Parameter("What goes between them.")] string sep = "")
    {
        Workload.RequireResults((double)list.Count * sep.Length);
        return string.Join(sep, list.Select(Items.Text));
    }
}
