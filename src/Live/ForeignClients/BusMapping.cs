using LiveScales.Engine.Parameters;

namespace LiveScales.Live.ForeignClients;

/// <summary>Makes a note's parameter follow a bus. It is the bus's value times the scale, plus the offset.</summary>
internal readonly record struct BusMapping(
    long NoteId, NoteParameter Parameter, int Bus, double Scale = 1, double Offset = 0)
{
    public double ValueAt(double busValue) => ForeignControls.Clamp(Parameter, busValue * Scale + Offset);
}
