using System.Collections.Concurrent;

namespace LiveScales.Architecture.Tests.Offenders.Statics;

internal static class GlobalState
{
    private static readonly ConcurrentDictionary<int, string> Cache = new();
    private static readonly Dictionary<int, int> Table = new() { [1] = 2 };
    private static readonly int[] Slots = new int[4];
    private static int count;

    public static string Name { get; set; } = "";

    private static List<int> Log { get; } = [];

    public static int Count() => count++;

    public static string Lookup(int key) => Cache.GetOrAdd(key > 0 ? Table[key] : 0, each => $"{each}");

    public static void Store(int value)
    {
        Slots[Table[value]] = Slots[0];
        Log.Add(value);
    }

    public static void CopyTo(List<int[]> destination) => destination.Add(Slots);
}
