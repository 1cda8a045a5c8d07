using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Parameters;

/// <summary>
/// Settings hold values for some of a table's parameters. They take their memory at construction, so make them once
/// and then clear, fill and copy them. Settings that are copied or merged must come from the same table.
/// </summary>
[AudioThread]
internal sealed class NoteSettings(ParameterTable table)
{
    private readonly double[] values = new double[table.All.Length];

    /// <summary>This set holds the parameters that have a value.</summary>
    public ParameterSet Given { get; } = new(table);

    public bool IsEmpty => Given.IsEmpty;

    public bool HasPitch
    {
        get
        {
            foreach (var source in table.PitchSources)
            {
                if (Has(source))
                    return true;
            }
            return false;
        }
    }

    /// <summary>A parameter that is not given reads as 0. Setting a pitch source clears the others.</summary>
    public double this[NoteParameter parameter]
    {
        get => values[parameter.Index];
        set
        {
            if (parameter.IsPitch)
                ClearPitch();
            values[parameter.Index] = value;
            Given.Add(parameter);
        }
    }

    public bool Has(NoteParameter parameter) => Given.Has(parameter);

    /// <summary>Says whether the parameter is given with exactly this value.</summary>
    public bool Has(NoteParameter parameter, double value) => Has(parameter) && this[parameter] == value;

    /// <summary>Says how long a note with these settings takes to reach a new value of the parameter.</summary>
    public double SmoothingSecondsOf(NoteParameter parameter)
    {
        if (parameter.SmoothingParameter is null)
            return parameter.Smoothing.Seconds;
        return Math.Max(parameter.Smoothing.Seconds, this[parameter.SmoothingParameter]);
    }

    public void Clear()
    {
        Given.Clear();
        values.AsSpan().Clear();
    }

    public void CopyFrom(NoteSettings other) => Load(other.values, other.Given.Words);

    /// <summary>Takes on the values that the other settings give, and keeps the rest.</summary>
    /// <returns>Whether any value changed.</returns>
    public bool Merge(NoteSettings other)
    {
        var hasChanged = false;
        foreach (var parameter in other.Given)
        {
            var value = other[parameter];
            hasChanged |= !Has(parameter, value);
            this[parameter] = value;
        }
        return hasChanged;
    }

    /// <summary>Adds to a set the parameters that are given, with all the pitch sources if any one is.</summary>
    public void AddCoveredTo(ParameterSet covered)
    {
        covered.UnionWith(Given);
        if (!HasPitch)
            return;
        foreach (var source in table.PitchSources)
            covered.Add(source);
    }

    /// <summary>Writes the settings into plain memory, from which <see cref="Load"/> reads them.</summary>
    public void Save(Span<double> savedValues, Span<ulong> savedWords)
    {
        values.AsSpan().CopyTo(savedValues);
        Given.Words.CopyTo(savedWords);
    }

    public void Load(ReadOnlySpan<double> savedValues, ReadOnlySpan<ulong> savedWords)
    {
        savedValues.CopyTo(values);
        savedWords.CopyTo(Given.Words);
    }

    private void ClearPitch()
    {
        foreach (var source in table.PitchSources)
        {
            values[source.Index] = 0;
            Given.Remove(source);
        }
    }
}
