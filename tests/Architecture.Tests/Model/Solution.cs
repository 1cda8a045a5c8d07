using System.Xml.Linq;
using Mono.Cecil;

namespace LiveScales.Architecture.Tests.Model;

/// <summary>This class finds the projects of <c>src</c>, and reads their assemblies from beside the tests.</summary>
internal static class Solution
{
    /// <summary>Cecil reads lazily and is not thread-safe, so tests in this collection run one at a time.</summary>
    public const string Collection = "Solution";

    private static readonly DefaultAssemblyResolver Resolver = NewResolver();

    public static IReadOnlyList<Project> Projects { get; } = [.. ProjectFiles().Order().Select(Read)];

    /// <summary>Gives the projects that each project's file names, by their names.</summary>
    public static Dictionary<string, string[]> References() => ProjectFiles().ToDictionary(
        file => Path.GetFileNameWithoutExtension(file),
        file => XDocument.Load(file).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value)).ToArray());

    /// <summary>Makes a project of one folder of <c>Offenders</c>, whose code breaks a rule on purpose.</summary>
    public static Project Offenders(string folder)
    {
        var module = ModuleOf(typeof(Solution).Assembly.GetName().Name!);
        var prefix = $"LiveScales.Architecture.Tests.Offenders.{folder}";
        var types = module.GetTypes().Where(type => type.FullName.StartsWith(prefix, StringComparison.Ordinal));
        return new Project(
            folder, Repository.PathOf($"tests/Architecture.Tests/Offenders/{folder}"), module, [.. types]);
    }

    private static IEnumerable<string> ProjectFiles() =>
        Directory.EnumerateDirectories(Repository.PathOf("src"))
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.csproj"));

    private static Project Read(string file)
    {
        var name = Path.GetFileNameWithoutExtension(file);
        var assemblyName = XDocument.Load(file).Descendants("AssemblyName").SingleOrDefault()?.Value;
        var module = ModuleOf(assemblyName ?? $"LiveScales.{name}");
        return new Project(name, Path.GetDirectoryName(file)!, module, [.. module.GetTypes()]);
    }

    private static ModuleDefinition ModuleOf(string assemblyName) =>
        Resolver.Resolve(new AssemblyNameReference(assemblyName, new Version())).MainModule;

    private static DefaultAssemblyResolver NewResolver()
    {
        var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        return resolver;
    }
}
