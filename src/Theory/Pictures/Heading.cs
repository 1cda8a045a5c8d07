using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Pictures;

/// <summary>The last parameter of every picture.</summary>
[ParameterGroup]
internal sealed record Heading([Parameter("The heading above the picture.")] string? Title = null);
