using LiveScales.Script.Interpreter;
using LiveScales.Theory.Tunings;

namespace LiveScales.Script.Patterns;

/// <summary>A scale, as scripts see it, is some of a tuning's steps.</summary>
internal sealed class ScaleObject(Realm realm, string name, int[] degrees, Tuning tuning)
    : ScriptObject(realm, "Scale")
{
    public string Name => name;

    public int[] Degrees => degrees;

    public Tuning Tuning => tuning;

    public double[] Semitones { get; } = Array.ConvertAll(degrees, step => tuning.CentsAt(step) / 100);

    public override string ToString() => $"Scale({name}, {tuning.Name})";
}
