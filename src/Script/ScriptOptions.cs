namespace LiveScales.Script;

internal sealed record ScriptOptions
{
    /// <summary>The only folder whose files scripts may use.</summary>
    public string Folder { get; init; } = ".";

    /// <summary>The source of all chance, until a script calls <c>seed</c>.</summary>
    public Random Random { get; init; } = new();

    /// <summary>How long from now the first pattern starts, so that its first note is on time too.</summary>
    public double LeadSeconds { get; init; }

    /// <summary>How long a script may run without a break.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(5);
}
