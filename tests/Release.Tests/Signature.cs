namespace LiveScales.Release.Tests;

/// <summary>A public name and its parameters in order, kept as the line `NAME | PARAMETER | PARAMETER`.</summary>
internal sealed record Signature(string Name, Parameter[] Parameters)
{
    public static Signature Parse(string line)
    {
        var cells = line.Split(" | ");
        return new Signature(cells[0], [.. cells[1..].Select(Parameter.Parse)]);
    }

    /// <summary>Lists each way in which something written for the pinned signatures could now fail.</summary>
    public static IEnumerable<string> Breaks(IEnumerable<Signature> pinned, IEnumerable<Signature> current)
    {
        var currentByName = current.ToLookup(signature => signature.Name);
        foreach (var old in pinned)
        {
            if (!currentByName.Contains(old.Name))
                yield return $"{old.Name} is gone";
            foreach (var fault in currentByName[old.Name].SelectMany(signature => signature.Breaks(old)))
                yield return $"{old.Name}: {fault}";
        }
    }

    public override string ToString() => string.Join(" | ", [Name, .. Parameters.Select(item => item.ToString())]);

    private IEnumerable<string> Breaks(Signature pinned)
    {
        foreach (var (old, current) in pinned.Parameters.Zip(Parameters))
        {
            if (!current.AcceptsAllOf(old))
                yield return $"`{old}` became `{current}`";
        }
        foreach (var old in pinned.Parameters.Skip(Parameters.Length))
            yield return $"`{old}` is gone";
        foreach (var added in Parameters.Skip(pinned.Parameters.Length).Where(item => !item.IsOptional))
            yield return $"the new `{added}` is not optional";
    }
}
