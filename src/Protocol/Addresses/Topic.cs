namespace LiveScales.Protocol.Addresses;

/// <summary>What a subscriber can be sent news of.</summary>
internal enum Topic
{
    Tuning,
    Scale,
    Notes,
    Parts,
    Meters,
    Song,
}
