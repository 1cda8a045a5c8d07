using LiveScales.Script.Interpreter;

namespace LiveScales.Script;

/// <summary>Sets what scripts may do, and how they start.</summary>
internal sealed record ScriptOptions
{
    /// <summary>Gets the only folder whose files scripts may use.</summary>
    public string Folder { get; init; } = ".";

    /// <summary>Gets the source of all chance until a script calls <c>seed</c>, or null for any.</summary>
    public Random? Random { get; init; }

    /// <summary>Gets how long from now the first pattern starts, so that its first note is on time too.</summary>
    public double LeadSeconds { get; init; }

    /// <summary>Gets the sources of chance of the parts other than <c>main</c>, if they are seeded.</summary>
    public PartRandoms? PartRandoms { get; init; }

    /// <summary>Gets how long a script may run without a break.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(5);
}
