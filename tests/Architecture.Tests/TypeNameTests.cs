using LiveScales.Architecture.Tests.Model;

namespace LiveScales.Architecture.Tests;

/// <summary>One name means one thing in the whole solution.</summary>
[Collection(Solution.Collection)]
public class TypeNameTests
{
    [Fact]
    public void No_type_name_is_declared_twice() =>
        Violations.AssertNone(RepeatedNamesIn(Solution.Projects));

    [Fact]
    public void A_name_that_another_project_has_is_caught_unless_it_is_private()
    {
        var repeat = Assert.Single(RepeatedNamesIn([Solution.Offenders("Cycle"), Solution.Offenders("Names")]));
        Assert.Matches(@"^UpperType is declared as \S+Upper\.UpperType and \S+Names\.UpperType$", repeat);
    }

    /// <summary>
    /// A type and its generic form in one namespace count as one, as the framework's do. Public types may share a name
    /// with each other, since the published API cannot change.
    /// </summary>
    private static IEnumerable<string> RepeatedNamesIn(IEnumerable<Project> projects) =>
        from project in projects
        from type in project.Types
        where type.IsHandWritten() && !type.IsNestedPrivate
        group type by type.PlainName() into types
        let names = types.Select(type => type.FullName.Replace($"`{type.GenericParameters.Count}", "")).Distinct()
        where names.Count() > 1 && !types.All(type => type.IsPublic)
        select $"{types.Key} is declared as {string.Join(" and ", names)}";
}
