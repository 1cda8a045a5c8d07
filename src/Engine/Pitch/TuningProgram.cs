using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>The MIDI Tuning Standard names a stored tuning by a bank and a number, each from 0 to 127.</summary>
[AudioThread]
internal readonly record struct TuningProgram(int Bank, int Number);
