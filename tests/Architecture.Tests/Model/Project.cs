using Mono.Cecil;

namespace LiveScales.Architecture.Tests.Model;

/// <summary>A project is its folder of sources and the types that they compile to.</summary>
/// <param name="Name">The name of the folder, such as "Engine".</param>
/// <param name="Types">Nested types and the compiler's own are among them.</param>
internal sealed record Project(string Name, string Folder, ModuleDefinition Module, IReadOnlyList<TypeDefinition> Types)
{
    public IEnumerable<string> SourceFiles => Directory.EnumerateFiles(Folder, "*.cs", SearchOption.AllDirectories);

    public IEnumerable<MethodDefinition> Methods => Types.SelectMany(type => type.Methods);
}
