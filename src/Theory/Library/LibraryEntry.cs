namespace LiveScales.Theory.Library;

/// <summary>An entry says in a musician's words what a tuning or scale of the catalogue is.</summary>
/// <param name="Name">The name that addresses and functions take.</param>
/// <param name="FullName">The name that a musician knows it by.</param>
/// <param name="Family">The heading that it is listed under.</param>
/// <param name="Description">One line about it.</param>
internal sealed record LibraryEntry(string Name, string FullName, string Family, string Description)
{
    public static IEnumerable<LibraryEntry> InFamily(
        string family, params (string Name, string FullName, string Description)[] members) =>
        members.Select(member => new LibraryEntry(member.Name, member.FullName, family, member.Description));
}
