namespace LiveScales.Engine.Keys;

/// <summary>These registered parameter numbers (RPNs) have a meaning here.</summary>
internal enum RegisteredParameter
{
    BendRange = 0,
    FineTuning = 1,
    CoarseTuning = 2,
    TuningProgram = 3,
    TuningBank = 4,
    MpeZone = 6,
    None = 0x3FFF,
}
