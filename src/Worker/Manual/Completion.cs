using System.Text.RegularExpressions;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Script;

namespace LiveScales.Worker.Manual;

/// <summary>Suggests how code that is being typed could go on, for the REPL and the page.</summary>
internal static partial class Completion
{
    private static readonly Suggestion[] Addresses =
        [.. AddressBook.All.Select(address => new Suggestion(address.Address, address.Summary))];

    private static readonly Suggestion[] Keys =
        [.. NoteParameters.All.Select(parameter => new Suggestion(parameter.Name, parameter.Summary))];

    /// <param name="code">The code as far as the cursor.</param>
    /// <param name="state">Has the names of vowels, envelopes and parts; by default only the built-in ones.</param>
    /// <param name="variables">The names that scripts have defined.</param>
    public static IEnumerable<Suggestion> Suggest(
        string code, InstrumentState? state = null, IEnumerable<string>? variables = null)
    {
        var start = EditorHelp.WordStart(code);
        var word = code[start..];
        if (code[..start] is [.., '"' or '\''] && !word.StartsWith('/'))
        {
            return ChoicesAfter(code, state ?? new InstrumentState())
                .Where(choice => choice.Text.StartsWith(word, StringComparison.OrdinalIgnoreCase));
        }

        var typed = new PartAddress(word);
        var addresses = typed.HasPrefix ? AddressesOfPart(typed.Name.ToString()) : Addresses;
        return EditorHelp.Suggest(code, addresses, Keys, variables);
    }

    private static IEnumerable<Suggestion> AddressesOfPart(string name) =>
        from address in AddressBook.All
        where address.IsForPart
        select new Suggestion($"{PartAddress.Prefix}{name}{new PartAddress(address.Address).Rest}", address.Summary);

    /// <summary>Lists the names that are taken by the note parameter which the code mentions last.</summary>
    private static IEnumerable<Suggestion> ChoicesAfter(string code, InstrumentState state)
    {
        var parameter = MentionedNames().Matches(code)
            .Select(mention => Array.Find(NoteParameters.All, each => each.Name == mention.Groups["name"].Value))
            .LastOrDefault(found => found is not null);
        if (parameter is null)
            return [];
        return from choice in state.ChoicesFor(parameter).ToArray()
               where choice != ""
               select new Suggestion(choice, $"A value of {parameter.Name}.");
    }

    /// <summary>Matches the key of an object, and a quoted word that another argument follows.</summary>
    [GeneratedRegex("""\b(?<name>\w+)(?:["']?\s*:|["']\s*,)""")]
    private static partial Regex MentionedNames();
}
