using LiveScales.Architecture.Tests.Model;

namespace LiveScales.Architecture.Tests;

/// <summary>These projects do not keep each rule yet. The lists may only shrink.</summary>
internal static class Pending
{
    public static readonly string[] FolderCycles = ["Host", "Midi", "Theory"];
    public static readonly string[] Namespaces = ["Page"];
    public static readonly string[] MutableStatics = ["Host"];
    public static readonly string[] Terminal = ["Host"];
    public static readonly string[] Size = ["Host"];
    public static readonly string[] TypeNames = ["Host"];
    public static readonly string[] AudioThread = [];

    public static IEnumerable<Project> Except(this IEnumerable<Project> projects, string[] pending) =>
        projects.Where(project => !pending.Contains(project.Name));
}
