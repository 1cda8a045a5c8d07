namespace LiveScales.Midi;

/// <summary>Numbers the ports that a MIDI file's tracks name, each of which has sixteen channels of its own.</summary>
internal sealed class SongPorts
{
    public const int Count = 16;

    private readonly Dictionary<string, int> numbers = [];
    private readonly HashSet<int> tracksWithChannels = [];

    public SongPorts(List<TrackEvent> events)
    {
        foreach (var each in events.Where(each => each.Message is [< 0xF0, ..]))
            tracksWithChannels.Add(each.Track);
        foreach (var each in events.Where(each => each.Message is not null && !IsForEveryPort(each)))
            numbers.TryAdd(each.PortName ?? NameOf(0), numbers.Count);
    }

    /// <summary>The file plays on this many ports. Any beyond <see cref="Count"/> share with an earlier one.</summary>
    public int Named => numbers.Count;

    /// <summary>Gives the name of a port that a track asks for by its number.</summary>
    public static string NameOf(byte number) => $"#{number}";

    /// <summary>Gives the ports on which the message of an event is played.</summary>
    public IEnumerable<int> Of(TrackEvent played) => IsForEveryPort(played)
        ? Enumerable.Range(0, Math.Clamp(Named, 1, Count))
        : [numbers[played.PortName ?? NameOf(0)] % Count];

    /// <summary>Says whether an event is a message in a track of nothing but SysEx, which sets the song up.</summary>
    public bool IsSetUp(TrackEvent played) => played.Message is not null && !tracksWithChannels.Contains(played.Track);

    private bool IsForEveryPort(TrackEvent played) => played.PortName is null && IsSetUp(played);
}
