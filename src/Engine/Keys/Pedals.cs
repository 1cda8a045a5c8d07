namespace LiveScales.Engine.Keys;

/// <summary>Each flag is a pedal that is down.</summary>
[Flags]
internal enum Pedals
{
    None = 0,
    Sustain = 1,
    Sostenuto = 2,
    Soft = 4,
}
