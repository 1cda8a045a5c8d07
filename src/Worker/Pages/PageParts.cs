using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Pages;

/// <summary>Finds the parts that a page names, and describes them for its mixer.</summary>
internal static class PageParts
{
    public static PartState FindOrMain(StateCopy copy, string name) => copy.State.Parts.Find(name) ?? copy.State.Main;

    /// <exception cref="InputException">No part has the name.</exception>
    public static PartState Require(StateCopy copy, string name) =>
        copy.State.Parts.Find(name) ?? throw new InputException($"unknown part '{Spelling.Shorten(name)}'");

    /// <summary>Describes every part. The fields of its mix and zone are named as in their addresses.</summary>
    public static List<object> Describe(StateCopy copy)
    {
        var descriptions = new List<object>();
        foreach (var part in copy.State.Parts)
            descriptions.Add(Describe(part));

        return descriptions;
    }

    /// <summary>Says in which respects a part follows <c>main</c>. That part itself follows in none.</summary>
    public static object FollowedBy(PartState part) => new
    {
        Tuning = !part.Tuner.HasOwnSteps,
        Scale = !part.Tuner.Owns(TuningAspects.Scale),
        Layout = !part.Tuner.Owns(TuningAspects.Layout),
        Glide = !part.HasOwnGlide,
    };

    private static object Describe(PartState part)
    {
        var mix = part.Settings.Mix;
        return new
        {
            part.Name,
            Tuning = part.Tuning.Current.Name.ToString(),
            Follows = FollowedBy(part),
            Mix = new
            {
                mix.Level,
                mix.Pan,
                Mute = mix.IsMuted ? 1 : 0,
                Solo = mix.IsSoloed ? 1 : 0,
                mix.Reverb,
                mix.Delay,
                Out = mix.FirstChannel + 1,
            },
            Zone = part.Settings.Zone is { } zone
                ? new { Port = part.PortName, zone.Channel, zone.Low, zone.High }
                : null,
        };
    }
}
