using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>Rhythm trees in the manner of Laurson's RTM notation.</summary>
internal static class Rhythm
{
    [Function("list/convertRhythm", "The durations of a rhythm tree; a negative part ties over to the next.",
        Example = "[2,[1,[1,[2,1,1,-1]]],2]")]
    public static List<double> Convert(
        [Receiver("[beats, parts, repeats]: parts share the beats by weight, and may be rhythms.")] List<object?> list)
    {
        var durations = new List<double>();
        var tied = 0.0;
        foreach (var duration in Divide(list, Weight(list)))
        {
            tied += Math.Abs(duration);
            if (duration < 0)
                continue;
            durations.Add(tied);
            tied = 0;
        }
        return tied > 0 ? [.. durations, tied] : durations;
    }

    private static List<double> Divide(List<object?> rhythm, double beats)
    {
        if (rhythm is not ([_, List<object?>] or [_, List<object?>, double and >= 0]))
            throw new InputException("list: a rhythm is [beats, [parts]] or [beats, [parts], repeats]");
        var parts = Items.Of(rhythm[1]);
        var total = parts.Sum(part => Math.Abs(Weight(part)));
        if (total == 0)
            throw new InputException("list: a rhythm needs a part that is not 0");

        var once = new List<double>();
        foreach (var part in parts)
        {
            var share = Math.Abs(beats) * Weight(part) / total;
            once.AddRange(part is List<object?> inner ? Divide(inner, share) : [share]);
            Workload.RequireResults(once.Count);
        }
        var repeats = rhythm is [_, _, double count] ? Math.Floor(count) : 1;
        Workload.RequireResults(repeats * Math.Max(once.Count, 1));
        return [.. Enumerable.Repeat(once, (int)repeats).SelectMany(durations => durations)];
    }

    private static double Weight(object? part) =>
        DataType.Convert<double>(part is List<object?> { Count: > 0 } rhythm ? rhythm[0] : part);
}
