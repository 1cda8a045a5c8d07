namespace LiveScales.Worker.Sounds;

/// <summary>This is a loop as a sound file states it, which may lie outside the sound.</summary>
/// <param name="Start">Its first frame.</param>
/// <param name="End">The frame after its last.</param>
/// <param name="IsForward">False if it is to run backwards, or back and forth.</param>
internal readonly record struct StatedLoop(long Start, long End, bool IsForward);
