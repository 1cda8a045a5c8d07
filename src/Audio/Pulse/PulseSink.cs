namespace LiveScales.Audio.Pulse;

/// <summary>A sink is a sound device as PulseAudio shows it.</summary>
/// <param name="Name">The server knows it by this name.</param>
/// <param name="Description">The user knows it by this name.</param>
/// <param name="Map">This names the speaker of each of its channels.</param>
internal sealed record PulseSink(string Name, string Description, LibPulse.ChannelMap Map);
