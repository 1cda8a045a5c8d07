using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tests;

/// <summary>Changes a state by seeded messages, which are made from the declarations of the addresses.</summary>
internal sealed class RandomChanges(int seed)
{
    /// <summary>Numbers stay below this, so that most messages are accepted and pitches stay finite.</summary>
    private const double LargestNumber = 40;

    private static readonly ControlAddress[] Addresses =
        Array.FindAll(AddressBook.All, address => address.ChangeState is not null || address.ChangePart is not null);

    private static readonly string[] PartNames = ["bass", "Pad", "ténor"];

    private readonly Random random = new(seed);

    /// <summary>These addresses have accepted a message.</summary>
    public HashSet<string> Accepted { get; } = [];

    /// <summary>Tries so many messages on a state. Those that it refuses change nothing.</summary>
    public InstrumentState ApplyTo(InstrumentState state, int messages = 80)
    {
        state.RefusalOf($"/parts/add {OneOf<string>(PartNames)}");
        foreach (var address in random.GetItems(Addresses, messages))
        {
            var sent = address.Address;
            if (address.IsForPart)
                sent = $"/part/{OneOf<string>([.. state.Parts.Names.ToArray().Order()])}{new PartAddress(sent).Rest}";
            if (state.RefusalOf($"{sent} {ArgumentsFor(address, state)}") is null)
                Accepted.Add(address.Address);
        }
        return state;
    }

    private string ArgumentsFor(ControlAddress address, InstrumentState state)
    {
        if (address == NoteAddresses.SetDefaults)
            return NoteDefault(state);
        if (address == PartAddresses.Add || address == PartAddresses.Remove)
            return OneOf<string>(PartNames);
        if (address.Arguments is [{ Kind: ArgumentKind.Named } named])
            return string.Join(' ', random.GetItems(named.Options, 3).Select(NamedValue));
        if (address == TuningAddresses.Name)
            return OneOf(TuningCatalogue.Names);
        if (address == DefinitionAddresses.DefineVowel || address == DefinitionAddresses.DefineEnvelope)
            return $"né{random.Next(4)}{address.Example}{random.Next(10)}";

        var example = Word.Split(address.Example).ConvertAll(DataType.Text);
        var words = new List<string?>();
        foreach (var (index, argument) in address.Arguments.Index())
        {
            if (argument.IsOptional && random.Next(4) == 0)
                break;
            if (argument.MostValues > 0 || argument.Kind == ArgumentKind.Unparsed)
                words.AddRange(example.Skip(index).Where((_, place) => place == 0 || random.Next(4) > 0));
            else if (argument.Kind == ArgumentKind.Choice)
                words.Add(OneOf(argument.Choices));
            else if (argument.IsNumeric && (index >= example.Count || random.Next(3) > 0))
                words.Add(Number(argument.Min, argument.Max, argument.Kind == ArgumentKind.Whole));
            else
                words.Add(example.ElementAtOrDefault(index));
        }
        return string.Join(' ', words);
    }

    private string NamedValue(Argument option) => option.IsNumeric
        ? $"{option.Name} {Number(option.Min, option.Max, option.Kind == ArgumentKind.Whole)}"
        : $"{option.Name} {OneOf(["osc", "all", "KeyStep"])}";

    private string NoteDefault(InstrumentState state)
    {
        // Those that take names are few, and have the most to go wrong.
        var wantsName = random.Next(2) == 0;
        var parameter = OneOf<NoteParameter>(
            [.. NoteParameters.All.Where(each => wantsName == (each.Choices != ChoiceKind.None))]);
        var names = state.ChoicesFor(parameter);
        var value = wantsName
            ? OneOf(names[Math.Max(0, names.Length - 4)..])
            : Number(parameter.Min, parameter.Max, parameter.IsWhole);
        return $"{parameter.Name} {value}";
    }

    private string Number(double min, double max, bool isWhole)
    {
        var value = double.Lerp(Math.Max(min, -LargestNumber), Math.Min(max, LargestNumber), random.NextDouble());
        return NumberText.Format(Math.Round(value, isWhole ? 0 : 4));
    }

    private T OneOf<T>(ReadOnlySpan<T> choices) => choices[random.Next(choices.Length)];
}
