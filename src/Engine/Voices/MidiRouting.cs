namespace LiveScales.Engine.Voices;

/// <summary>The routing is the value of <c>midiOut</c>: which of its two destinations a note goes to.</summary>
internal enum MidiRouting
{
    VoiceOnly,
    MidiOnly,
    Both,
}
