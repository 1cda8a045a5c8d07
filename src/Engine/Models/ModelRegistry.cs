using LiveScales.Engine.Parameters;

namespace LiveScales.Engine.Models;

/// <summary>A registry numbers some voice models, and gathers their parameters after the common ones.</summary>
internal sealed class ModelRegistry
{
    public ModelRegistry(VoiceModelDefinition[] definitions)
    {
        Definitions = definitions;
        Names = Array.ConvertAll(definitions, definition => definition.Name);
        var groups = new List<ParameterGroup> { ParameterGroup.DeclaredIn(typeof(CommonParameters), model: null) };
        foreach (var definition in definitions)
        {
            if (definition.Parameters is not null)
                groups.Add(ParameterGroup.DeclaredIn(definition.Parameters, definition.Name));
        }
        Parameters = new ParameterTable(groups);
    }

    /// <summary>A model's place among the definitions is the value of <c>voice</c> that chooses it.</summary>
    public VoiceModelDefinition[] Definitions { get; }

    public string[] Names { get; }

    public ParameterTable Parameters { get; }

    /// <summary>Lists the names of the models that read a parameter.</summary>
    public string[] ReadersOf(NoteParameter parameter)
    {
        if (parameter.Model is not { } owner)
            return Names;
        var readers = Definitions.Where(each => each.Name == owner || each.BorrowsFrom == owner);
        return [.. readers.Select(each => each.Name)];
    }
}
