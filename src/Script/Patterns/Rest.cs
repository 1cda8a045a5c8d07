using LiveScales.Script.Interpreter;

namespace LiveScales.Script.Patterns;

/// <summary>A rest is a value that makes its event silent. As a duration it still takes its time.</summary>
internal sealed class Rest(Realm realm, double beats) : ScriptObject(realm, "Rest")
{
    public double Beats => beats;
}
