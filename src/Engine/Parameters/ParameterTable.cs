namespace LiveScales.Engine.Parameters;

/// <summary>The table numbers any amount of note parameters, and sizes the settings that hold their values.</summary>
internal sealed class ParameterTable
{
    /// <exception cref="ArgumentException">The declarations contradict one another.</exception>
    public ParameterTable(IReadOnlyList<ParameterGroup> groups)
    {
        var all = new List<NoteParameter>();
        foreach (var group in groups)
            all.AddRange(group.Parameters);
        All = all.ToArray();
        Names = Array.ConvertAll(All, parameter => parameter.Name);
        PitchSources = Array.FindAll(All, parameter => parameter.IsPitch);

        var index = 0;
        foreach (var group in groups)
        {
            foreach (var parameter in group.Parameters)
            {
                Place(parameter, index, group.Model);
                index++;
            }
        }
    }

    public NoteParameter[] All { get; }

    public string[] Names { get; }

    public NoteParameter[] PitchSources { get; }

    /// <summary>Finds a parameter by its name in any letter case, or gives null.</summary>
    public NoteParameter? Find(ReadOnlySpan<char> name)
    {
        foreach (var parameter in All)
        {
            if (name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))
                return parameter;
        }
        return null;
    }

    /// <summary>Makes settings in which every parameter has its default, and the pitch is given as a key.</summary>
    public NoteSettings NewDefaults()
    {
        var settings = new NoteSettings(this);
        foreach (var parameter in All)
        {
            if (!parameter.IsPitch || parameter == CommonParameters.Key)
                settings[parameter] = parameter.Default;
        }
        return settings;
    }

    private void Place(NoteParameter parameter, int index, string? model)
    {
        if (Find(parameter.Name) != parameter)
            throw new ArgumentException($"Two note parameters are named {parameter.Name}.");
        if (parameter.Index >= 0 && parameter.Index != index)
            throw new ArgumentException($"The note parameter {parameter.Name} already has another place.");

        NoteParameter? smoothingParameter = null;
        if (parameter.Smoothing.SetBy is { } name)
        {
            smoothingParameter = Find(name);
            if (smoothingParameter is null)
                throw new ArgumentException($"{parameter.Name} is smoothed by {name}, which is no note parameter.");
        }
        parameter.Place(index, model, smoothingParameter);
    }
}
