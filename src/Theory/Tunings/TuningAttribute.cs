using System.Collections;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>Marks a <see cref="TuningArgument"/>, whose list of cents may be written as any pitches.</summary>
internal class TuningAttribute(string summary) : ParameterAttribute(summary)
{
    public override object? Prepare(object? data, DataType type, CallContext context)
    {
        var isChord = ChordReader.TryBegin(DataType.Text(data), out _);
        return data is IList || isChord
            ? PitchAttribute.ReadPitches(data, PitchUnit.Cents, isList: true, context.Warn)
            : data;
    }
}
