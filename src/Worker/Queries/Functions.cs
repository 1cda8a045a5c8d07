using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Queries;

/// <summary>The whole catalogue: the theory functions and those that need a server.</summary>
internal static class Functions
{
    public static FunctionCatalogue All { get; } = new(typeof(FunctionCatalogue).Assembly, typeof(Functions).Assembly);
}
