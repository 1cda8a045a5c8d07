using System.Reflection;

namespace LiveScales.Theory.Catalogue;

/// <summary>Every function that some assemblies declare, by name.</summary>
internal sealed class FunctionCatalogue
{
    private const BindingFlags Statics =
        BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Lazy<FunctionCatalogue> TheoryAlone = new(() => new(typeof(FunctionCatalogue).Assembly));

    private readonly Dictionary<string, Function> byName;

    public FunctionCatalogue(params Assembly[] assemblies)
    {
        Functions = [.. assemblies
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type => type is { IsAbstract: true, IsSealed: true })
            .SelectMany(DeclaredIn)
            .OrderBy(function => function.Name, StringComparer.OrdinalIgnoreCase)];
        byName = Functions.ToDictionary(function => function.Name);
    }

    /// <summary>The functions of this assembly.</summary>
    public static FunctionCatalogue Theory => TheoryAlone.Value;

    public IReadOnlyList<Function> Functions { get; }

    /// <exception cref="InputException">There is none; the message gives the nearest name.</exception>
    public Function this[string name] => Find(name) ?? throw Spelling.Unknown("function", name, byName.Keys);

    public Function? Find(string name) => byName.GetValueOrDefault(name);

    private static IEnumerable<Function> DeclaredIn(Type type)
    {
        var methods =
            from method in type.GetMethods(Statics)
            from declaration in method.GetCustomAttributes<FunctionAttribute>()
            select new Function(declaration, method);
        var tables = type.GetProperties(Statics)
            .Where(property => property.IsDefined(typeof(FunctionTableAttribute)))
            .SelectMany(property => (IEnumerable<Function>)property.GetValue(null)!);
        return methods.Concat(tables);
    }
}
