namespace LiveScales.Script.Recovery;

/// <summary>Keeps a journal small and quick to run again, by dropping the steps that the music needs least.</summary>
internal static class JournalPruner
{
    public const int MostSteps = 500;

    private const int MostCharacters = 200_000;
    private const double MostRunningSeconds = 2;

    /// <summary>
    /// A full journal is cut down to this share of its limits, so that it is not pruned at every line.
    /// </summary>
    private const double PrunedShare = 0.75;

    /// <summary>What is defined but silent counts as this many steps of dependence from the sound.</summary>
    private const int SilentDistance = 50;

    /// <summary>
    /// Drops the earlier versions of the patch, and what was typed into them, if nothing is left of them.
    /// </summary>
    public static void DropUnusedVersions(List<JournalStep> steps)
    {
        var used = steps.Where(step => step.Players.Count > 0 || step.Defined.Any()).Select(step => step.Patch)
            .Append(steps[^1].Patch).ToHashSet();
        steps.RemoveAll(step => !used.Contains(step.Patch));
    }

    /// <summary>Brings a journal within its limits. The present version of the patch is outside them.</summary>
    public static void Prune(List<JournalStep> steps)
    {
        var patch = steps[^1].Patch;
        if (ShareOfLimits(steps, patch) <= 1)
            return;
        var distances = DistancesFromSound(steps, patch);
        var leastNeededFirst = steps.Where(step => step != patch)
            .OrderByDescending(step => distances.GetValueOrDefault(step, int.MaxValue))
            .ThenBy(step => step.IsPatch)
            .ToList();
        foreach (var dropped in leastNeededFirst)
        {
            steps.RemoveAll(step => step == dropped || step.Patch == dropped);
            if (ShareOfLimits(steps, patch) <= PrunedShare)
                return;
        }
    }

    private static double ShareOfLimits(List<JournalStep> steps, JournalStep? patch)
    {
        var counted = steps.FindAll(step => step != patch);
        var characters = counted.Sum(step => (double)step.Kept.Code.Length);
        var seconds = counted.Sum(step => step.RunningTime.TotalSeconds);
        var shareOfSteps = (double)counted.Count / MostSteps;
        return Math.Max(shareOfSteps, Math.Max(characters / MostCharacters, seconds / MostRunningSeconds));
    }

    /// <summary>
    /// Finds how many steps of dependence lie between each step and a pattern that is playing. A step on which nothing
    /// depends has no distance.
    /// </summary>
    private static Dictionary<JournalStep, int> DistancesFromSound(List<JournalStep> steps, JournalStep? patch)
    {
        var setters = steps
            .SelectMany(step => step.Written.Union(step.Names.Changed), (step, name) => (step, name))
            .ToLookup(each => (each.step.Patch, each.name), each => each.step);
        var presentSetters = setters.Where(group => group.Key.Patch == patch)
            .SelectMany(group => SettersOfValue(group.Key.name, group));
        var silent = steps.Where(step => step.Defined.Any() || (step.Kept.StopsPatch && step.Patch == patch));
        var sounding = steps.Where(step => step.Players.Count > 0 || step.Defined.Any(named => named.IsPlaying));

        var unvisited = new PriorityQueue<JournalStep, int>();
        unvisited.EnqueueRange(sounding, 0);
        unvisited.EnqueueRange(silent.Concat(presentSetters), SilentDistance);
        var distances = new Dictionary<JournalStep, int>();
        while (unvisited.TryDequeue(out var step, out var distance))
        {
            if (!distances.TryAdd(step, distance))
                continue;
            if (step.Patch is not null)
                unvisited.Enqueue(step.Patch, distance);
            var needed = step.Names.Read.SelectMany(name => SettersReadBy(step, name, setters[(step.Patch, name)]));
            unvisited.EnqueueRange(needed.Where(other => !distances.ContainsKey(other)), distance + 1);
        }
        return distances;
    }

    /// <summary>A step reads a name as it was when the step ran, and its functions read it as it is now.</summary>
    private static IEnumerable<JournalStep> SettersReadBy(
        JournalStep reader, string name, IEnumerable<JournalStep> setters)
    {
        var present = SettersOfValue(name, setters);
        if (reader.Names.Declared.Contains(name))
            return present;
        return present.Concat(SettersOfValue(name, setters.Where(setter => setter.Kept.Number < reader.Kept.Number)));
    }

    /// <summary>Lists the last step to give a name a value, and those that have changed its contents since.</summary>
    private static IEnumerable<JournalStep> SettersOfValue(string name, IEnumerable<JournalStep> setters)
    {
        foreach (var setter in setters.Reverse())
        {
            yield return setter;
            if (setter.Written.Contains(name))
                yield break;
        }
    }
}
