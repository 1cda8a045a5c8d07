using System.Collections;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Tunings;

/// <summary>A tuning in the place of one argument.</summary>
internal sealed record TuningArgument(Tuning Tuning) : IFromData<TuningArgument>
{
    public static string Expected => "a tuning's name, a list of cents with the period last, or a result of tuning/new";

    public static TuningArgument FromData(object data) => new(data switch
    {
        string name => TuningCatalogue.Get(name),
        IList cents => StepList.ToTuning(DataType.Convert<double[]>(cents)),
        Dictionary<string, object?> fields when fields.TryGetValue("scala_cents", out var cents) =>
            new Tuning(DataType.Text(fields.GetValueOrDefault("name")) ?? "", DataType.Convert<double[]>(cents)),
        _ => throw new InputException($"expected {Expected}, not {DataType.Show(data)}"),
    });
}
