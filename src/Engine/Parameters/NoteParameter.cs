using System.Runtime.CompilerServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Parameters;

/// <summary>
/// One thing that can be said about a note. It is declared once, as a static field whose name becomes its name, and
/// the engine, the checking of input, the page and the manual all read that declaration.
/// </summary>
[AudioThread]
internal sealed class NoteParameter
{
    public NoteParameter(
        double defaultValue, double min, double max, string summary, [CallerMemberName] string fieldName = "")
    {
        Name = char.ToLowerInvariant(fieldName[0]) + fieldName[1..];
        Default = defaultValue;
        Min = min;
        Max = max;
        Summary = summary;
    }

    /// <summary>The name is spelt as users write it: <c>vowelShift</c>.</summary>
    public string Name { get; }

    public string Summary { get; private set; }

    public double Default { get; }

    public double Min { get; }

    public double Max { get; private set; }

    /// <summary>A slider ends at this value, if the rest of the range is seldom wanted.</summary>
    public double? UsualMax { get; init; }

    public bool IsWhole { get; init; }

    /// <summary>Users give the parameter as any text, and never see the number that stands for it.</summary>
    public bool IsText { get; init; }

    /// <summary>The pitch sources are ways to give one thing, so setting any of them replaces the others.</summary>
    public bool IsPitch { get; init; }

    public ParameterUnit Unit { get; init; }

    public ParameterScope Scope { get; init; }

    public Smoothing Smoothing { get; init; }

    public ChoiceKind Choices { get; init; }

    /// <summary>The parameter's place in its <see cref="ParameterTable"/> is counted from 0.</summary>
    public int Index { get; private set; } = -1;

    /// <summary>This names the voice model that reads the parameter. It is null for one that all share.</summary>
    public string? Model { get; private set; }

    /// <summary>This is the parameter that <see cref="Smoothing.SetBy"/> names, or null.</summary>
    public NoteParameter? SmoothingParameter { get; private set; }

    public override string ToString() => Name;

    /// <summary>A table calls this as it is built. Tables may share a parameter if they give it one place.</summary>
    public void Place(int index, string? model, NoteParameter? smoothingParameter)
    {
        Index = index;
        Model = model;
        SmoothingParameter = smoothingParameter;
    }

    /// <summary>Completes a parameter whose choices only a higher layer knows, as with the voice models.</summary>
    public void Complete(double max, string summary)
    {
        Max = max;
        Summary = summary;
    }
}
