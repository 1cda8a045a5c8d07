namespace LiveScales.Midi;

/// <summary>Holds one whole message of a song.</summary>
/// <param name="Seconds">When it is played.</param>
/// <param name="Bytes">The message.</param>
/// <param name="Port">Its port, from 0 to below <see cref="SongPorts.Count"/>.</param>
/// <param name="Track">Its track, counted from 1, or 0 if the file does not hold it.</param>
internal readonly record struct TimedMidi(double Seconds, byte[] Bytes, int Port = 0, int Track = 0)
{
    /// <summary>A note that is sung has its syllable here, with a hyphen if its word goes on, or <c>_</c>.</summary>
    public string? Lyric { get; init; }

    /// <summary>The notes that sing one syllable together have the same number here.</summary>
    public int Chord { get; init; }
}
