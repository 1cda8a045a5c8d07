using System.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Fuzz;

/// <summary>The input that is a typed pitch, or a row of them.</summary>
internal static class TypedPitches
{
    public static void Read(byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        foreach (var unit in Enum.GetValues<PitchUnit>())
        {
            RequireValueOrFault(PitchReader.Read(text, unit));
            var row = new PitchRow(text, unit);
            for (var count = 0; count < Tuning.MaxSteps && row.MoveNext(); count++)
                RequireValueOrFault(row.Current.In(unit));
        }
    }

    private static void RequireValueOrFault(WrittenPitch pitch) =>
        Target.Require(pitch.Fault is not null || double.IsFinite(pitch.Value), "a pitch is finite or refused");
}
