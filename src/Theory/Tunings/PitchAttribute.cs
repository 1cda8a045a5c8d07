using System.Collections;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>Marks a parameter whose numbers may be written as any pitch, and a list of them as a chord too.</summary>
/// <param name="unit">What the parameter's numbers measure.</param>
/// <param name="summary">What the parameter means.</param>
internal class PitchAttribute(PitchUnit unit, string summary) : ParameterAttribute(summary)
{
    /// <summary>Turns each text in an argument into the numbers that it stands for.</summary>
    public static object? ReadPitches(object? data, PitchUnit unit, bool isList, Action<string> warn)
    {
        if (data is IList items && isList)
            return items.Cast<object?>().SelectMany(item => ReadRow(item, unit, warn)).ToList();
        if (!IsText(data))
            return data;
        if (isList)
            return ReadRow(data, unit, warn);

        var text = DataType.Text(data)!;
        return PitchReader.Require(PitchReader.Read(text, unit), text, unit, warn);
    }

    public override object? Prepare(object? data, DataType type, CallContext context) =>
        ReadPitches(data, unit, isList: type.Item is not null, context.Warn);

    private static bool IsText(object? data) => data is string or Word { Text: not "null" };

    private static List<object?> ReadRow(object? data, PitchUnit unit, Action<string> warn)
    {
        if (!IsText(data))
            return [data];

        var values = new List<object?>();
        var row = new PitchRow(DataType.Text(data), unit);
        while (row.MoveNext())
        {
            if (values.Count > Tuning.MaxSteps)
                throw new InputException($"{DataType.Show(data)} holds more than {Tuning.MaxSteps} pitches");
            values.Add(PitchReader.Require(row.Current.In(unit), row.CurrentText.ToString(), unit, warn));
        }
        return values;
    }
}
