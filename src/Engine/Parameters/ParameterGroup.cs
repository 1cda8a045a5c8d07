using System.Reflection;

namespace LiveScales.Engine.Parameters;

/// <summary>A group holds the parameters of one voice model, or those that all models share.</summary>
/// <param name="Model">The model's name, or null for the shared parameters.</param>
/// <param name="Parameters">The parameters, in the order in which they are shown.</param>
internal sealed record ParameterGroup(string? Model, IReadOnlyList<NoteParameter> Parameters)
{
    /// <summary>Collects the parameters that a class declares as static fields, in the order of the source.</summary>
    public static ParameterGroup DeclaredIn(Type declarations, string? model)
    {
        var fields = declarations.GetFields(BindingFlags.Public | BindingFlags.Static);
        Array.Sort(fields, (first, second) => first.MetadataToken - second.MetadataToken);
        var parameters = new List<NoteParameter>();
        foreach (var field in fields)
        {
            if (field.GetValue(null) is NoteParameter parameter)
                parameters.Add(parameter);
        }
        return new ParameterGroup(model, parameters);
    }
}
