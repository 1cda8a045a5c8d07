using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Script;

namespace LiveScales.Worker.Manual;

/// <summary>Suggests how code that is being typed could go on, for the REPL and the page.</summary>
internal static class Completion
{
    private static readonly Suggestion[] Addresses =
        [.. AddressBook.All.Select(address => new Suggestion(address.Address, address.Summary))];

    private static readonly Suggestion[] Keys =
        [.. NoteParameters.All.Select(parameter => new Suggestion(parameter.Name, parameter.Summary))];

    public static IEnumerable<Suggestion> Suggest(string code)
    {
        var typed = new PartAddress(code.AsSpan(EditorHelp.WordStart(code)));
        var addresses = typed.HasPrefix ? AddressesOfPart(typed.Name.ToString()) : Addresses;
        return EditorHelp.Suggest(code, addresses, Keys);
    }

    private static IEnumerable<Suggestion> AddressesOfPart(string name) =>
        from address in AddressBook.All
        where address.IsForPart
        select new Suggestion($"{PartAddress.Prefix}{name}{new PartAddress(address.Address).Rest}", address.Summary);
}
