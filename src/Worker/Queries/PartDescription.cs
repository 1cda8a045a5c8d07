using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;

namespace LiveScales.Worker.Queries;

/// <summary>A description is one entry of <c>server/parts</c>.</summary>
/// <param name="Name">What the part is called.</param>
/// <param name="Mix">Its strip of the mixer, by the names that <c>/part/NAME/mix</c> takes.</param>
/// <param name="Keys">Its zone, by the names that <c>/part/NAME/keys</c> takes, or null if it has none.</param>
/// <param name="Orbits">The orbits of Tidal that it has been given.</param>
/// <param name="Follows">Those of tuning, scale, layout and glide in which it follows <c>main</c>.</param>
/// <param name="Tuning">The name of the tuning that it plays in.</param>
internal sealed record PartDescription(
    string Name,
    Dictionary<string, object> Mix,
    Dictionary<string, object>? Keys,
    object[] Orbits,
    string[] Follows,
    string Tuning)
{
    public static List<PartDescription> AllOf(PartTable parts)
    {
        var descriptions = new List<PartDescription>();
        foreach (var part in parts)
            descriptions.Add(Of(part));

        return descriptions;
    }

    private static PartDescription Of(PartState part) => new(
        part.Name,
        ByName(MixerAddresses.Mix.SavedPartArguments!(part).Single()),
        PartAddresses.Keys.SavedPartArguments!(part).Select(ByName).SingleOrDefault(),
        PartAddresses.Orbits.SavedPartArguments!(part).SingleOrDefault() ?? [],
        [.. FollowedBy(part)],
        part.Tuning.Current.Name.ToString());

    private static Dictionary<string, object> ByName(object[] namesAndValues) =>
        namesAndValues.Chunk(2).ToDictionary(pair => (string)pair[0], pair => pair[1]);

    private static IEnumerable<string> FollowedBy(PartState part)
    {
        if (!part.Tuner.HasOwnSteps)
            yield return "tuning";

        if (!part.Tuner.Owns(TuningAspects.Scale))
            yield return "scale";

        if (!part.Tuner.Owns(TuningAspects.Layout))
            yield return "layout";

        if (!part.HasOwnGlide)
            yield return "glide";
    }
}
