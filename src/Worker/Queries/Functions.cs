using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Queries;

/// <summary>The whole catalogue holds the theory's functions and those that the worker declares.</summary>
internal static class Functions
{
    public static FunctionCatalogue All { get; } = new(typeof(FunctionCatalogue).Assembly, typeof(Functions).Assembly);
}
