using System.Text.Json.Nodes;

namespace LiveScales.Release.Tests;

/// <summary>Compares a state file with a pinned one. The later file may hold more, but nothing else.</summary>
internal static class StateComparison
{
    private const double Tolerance = 1e-9;

    /// <param name="oldAddresses">The release's addresses. Only a newer address may add a control.</param>
    public static List<string> Differences(string pinnedText, string actualText, ISet<string> oldAddresses)
    {
        var pinned = JsonNode.Parse(pinnedText)!.AsObject();
        var actual = JsonNode.Parse(actualText)!.AsObject();
        var controls = actual["controls"]?.AsArray() ?? [];
        var faults = ControlDifferences(pinned["controls"]!.AsArray(), controls, oldAddresses).ToList();
        pinned.Remove("controls");
        // A file is saved in the present version of the format, which may be a later one.
        if ((int?)actual["version"] > (int?)pinned["version"])
            pinned.Remove("version");
        faults.AddRange(Differences("state", pinned, actual));
        return faults;
    }

    private static IEnumerable<string> ControlDifferences(JsonArray pinned, JsonArray actual, ISet<string> oldAddresses)
    {
        var unmatched = actual.Select(control => control!.AsArray()).ToList();
        foreach (var control in pinned.Select(control => control!.AsArray()))
        {
            var index = unmatched.FindIndex(candidate => StartsWith(candidate, control));
            if (index < 0)
                yield return $"the control {control.ToJsonString()} is gone";
            else
                unmatched.RemoveAt(index);
        }
        foreach (var control in unmatched.Where(control => oldAddresses.Contains((string)control[0]!)))
            yield return $"the control {control.ToJsonString()} was added";
    }

    /// <summary>An address may gain optional arguments, so a control may be longer than it was.</summary>
    private static bool StartsWith(JsonArray actual, JsonArray pinned) =>
        actual.Count >= pinned.Count && !pinned.Zip(actual).Any(pair => Differences("", pair.First, pair.Second).Any());

    private static IEnumerable<string> Differences(string path, JsonNode? pinned, JsonNode? actual)
    {
        if (pinned is JsonObject oldFields && actual is JsonObject fields)
        {
            return oldFields.SelectMany(field => fields.ContainsKey(field.Key)
                ? Differences($"{path}.{field.Key}", field.Value, fields[field.Key])
                : [$"{path}.{field.Key} is gone"]);
        }
        if (pinned is JsonArray oldItems && actual is JsonArray items && oldItems.Count == items.Count)
            return oldItems.SelectMany((item, index) => Differences($"{path}[{index}]", item, items[index]));
        if (JsonNode.DeepEquals(pinned, actual) || AreCloseNumbers(pinned, actual))
            return [];
        return [$"{path} was {pinned?.ToJsonString() ?? "null"} and is {actual?.ToJsonString() ?? "null"}"];
    }

    private static bool AreCloseNumbers(JsonNode? pinned, JsonNode? actual) =>
        pinned is JsonValue oldValue && oldValue.TryGetValue(out double oldNumber)
        && actual is JsonValue value && value.TryGetValue(out double number)
        && Math.Abs(number - oldNumber) <= Tolerance * Math.Max(1, Math.Abs(oldNumber));
}
