using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Keys;

/// <summary>A message is one whole MIDI message other than SysEx, with the port that it came from.</summary>
/// <param name="Port">The port, from 0 to below <see cref="KeyboardPorts.Count"/>.</param>
/// <param name="Status">The status byte, with its channel.</param>
/// <param name="First">The first data byte, or 0.</param>
/// <param name="Second">The second data byte, or 0.</param>
[AudioThread]
internal readonly record struct MidiMessage(int Port, int Status, int First, int Second);
