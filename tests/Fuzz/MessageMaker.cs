using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.SuperCollider;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Fuzz;

/// <summary>
/// This makes messages from the declarations of the addresses. Most are valid, so that they build up a state for the
/// later ones to meet, and their few names and numbers make them meet the same parts, notes and songs.
/// </summary>
internal sealed class MessageMaker(Choices choices)
{
    private static readonly ControlAddress[] Addresses =
        [.. AddressBook.All.Where(address => Samples.IsOurs(address.Address))];

    private static readonly string[] Commands = [.. ScsynthCommands.Supported.Keys];

    private static readonly string[] Names = ["a", "b", "A", "main", "none", "just", "major", "tenorA", "sine", "loop"];

    private static readonly string[] FileNames = ["x.scl", "x.kbm", "x.json", "x.wav", "lost.tun"];

    private static readonly string[] Queries =
        ["server/state", "server/parts", "tuning/keys", "scale/describe", "mct/sim", "mct/z", "server/stats"];

    private static readonly string[] ClientWords =
    [
        "default", "freq", "amp", "gate", "c1", "a1", "out", "part", "degree", "s", "n", "note", "orbit", "cut",
        "sustain", "delta", "cps", "_id_", "speed", "legato", "live", "formant", "superpanic",
    ];

    private static readonly object?[] OddValues =
    [
        null, true, false, "", " ", ":", ":a", "*", "é♯\U0001D11E", "NaN", "1/0", "3/2", "4:5:6", @"7\12", "A4",
        "440Hz", "1,5", "701.955c", "sqrt(-1)", "[1, 2]", "{", new string('x', 300), -1, 0, 1, 128, 4097,
        int.MaxValue, int.MinValue, long.MaxValue, -0.0, 0.5f, 1e-320, 1e-9, 1e9, 1e308, -1e308, double.NaN,
        float.PositiveInfinity, Array.Empty<byte>(), new byte[] { 0x90, 60, 100 }, new List<object?>(),
        new List<object?> { 1, "a" },
    ];

    public (string Address, List<object?> Arguments) Next()
    {
        var (address, arguments) = choices.Below(12) switch
        {
            0 => (Prefix() + "/note/play", NoteSettings()),
            1 => (choices.Among(Commands), choices.Several(7, ClientValue)),
            2 => ("/s_new", ["default", choices.Below(4), choices.Below(5), choices.Below(3), .. ClientPairs()]),
            3 => ($"{Prefix()}/query/{choices.Among(Queries)}", choices.Several(2, SmallNumber)),
            4 => ("/parts/add", [choices.Among("a", "b")]),
            _ => Declared(choices.Among(Addresses)),
        };
        if (choices.OneIn(5))
            Spoil(arguments);
        return (address, arguments);
    }

    private (string, List<object?>) Declared(ControlAddress declared)
    {
        var address = declared.Address;
        if (declared.IsForPart)
            address = Prefix() + address.Replace("/part/main", "");
        if (choices.OneIn(30))
            address = address[..^1] + choices.Among("*", "?", "[a-z]", "{s,t,e}");

        if (choices.OneIn(3))
            return (address, Word.Split(declared.Example).ConvertAll(DataType.Anything.Read.Invoke));

        var given = declared.Arguments.TakeWhile(argument => !argument.IsOptional || !choices.OneIn(3));
        return (address, [.. given.SelectMany(argument => ValuesOf(argument, declared))]);
    }

    private string Prefix() => choices.Among("", "", "", "/part/main", "/part/a", "/part/a", "/part/b", "/part/*");

    private List<object?> ValuesOf(Argument argument, ControlAddress declared) => argument switch
    {
        { Kind: ArgumentKind.NoteSettings } => NoteSettings(),
        { Kind: ArgumentKind.Named } => [.. choices.Several(3, () => choices.Among(argument.Options))
            .SelectMany(option => ValuesOf(option, declared).Prepend(option.Name))],
        { Kind: ArgumentKind.Choice } => [choices.Among(argument.Choices)],
        { Kind: ArgumentKind.Path } => [choices.Among(FileNames)],
        { Name: "TARGET" } =>
            [choices.OneIn(2) ? choices.Among(Addresses).Address : choices.Among(NoteParameters.Names)],
        { Name: "BYTE" } => [0x80 + 16 * choices.Below(8) + choices.Below(3), choices.Below(128), choices.Below(128)],
        { Kind: ArgumentKind.Text } => [Name(argument)],
        { Kind: ArgumentKind.Unparsed, IsFile: not null } => choices.Several<object?>(3, () => Name(argument)),
        { Kind: ArgumentKind.Unparsed } => ClientPairs(),
        { MostValues: > 0 } => choices.Several<object?>(Math.Min(argument.MostValues, 16), () => Number(argument)),
        _ => [Number(argument)],
    };

    private string Name(Argument argument) =>
        choices.Among(argument.IsFile is not null && choices.OneIn(3) ? FileNames : Names);

    private double Number(Argument argument) =>
        Number(argument.Min, argument.Max, argument.Kind == ArgumentKind.Whole);

    private double Number(double min, double max, bool isWhole)
    {
        min = Math.Max(min, -1e9);
        max = Math.Min(max, 1e9);
        var number = choices.Below(8) switch
        {
            0 => min,
            1 => max,
            2 => double.Lerp(min, max, choices.Below(256) / 255.0),
            3 => 5.5 * choices.Below(256),
            4 => choices.Below(256) / 256.0,
            _ => choices.Below(8),
        };
        return Math.Clamp(isWhole ? Math.Round(number) : number, min, max);
    }

    private List<object?> NoteSettings()
    {
        List<object?> pairs = [];
        foreach (var parameter in choices.Several(4, () => choices.Among(NoteParameters.All)))
        {
            var isNamed = parameter.Choices != ChoiceKind.None && choices.OneIn(2);
            pairs.Add(parameter.Name);
            pairs.Add(isNamed ? choices.Among(Names) : Number(parameter.Min, parameter.Max, parameter.IsWhole));
        }

        return pairs;
    }

    private List<object?> ClientPairs() =>
        [.. choices.Several(4, () => new[] { choices.Among(ClientWords), ClientValue() }).SelectMany(pair => pair)];

    private object? ClientValue() => choices.OneIn(4) ? choices.Among(ClientWords) : SmallNumber();

    private object? SmallNumber() => choices.Below(6) - 1;

    private void Spoil(List<object?> arguments)
    {
        var place = choices.Below(Math.Min(arguments.Count + 1, 256));
        if (place < arguments.Count && !choices.OneIn(4))
            arguments.RemoveAt(place);
        if (!choices.OneIn(6))
            arguments.Insert(place, choices.Among(OddValues));
    }
}
