using LiveScales.Protocol.Requests;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Manual;

/// <summary>Writes the example of a function or an address as a command that can be pasted into a shell.</summary>
internal static class ExampleCommand
{
    public static string Of(ControlAddress address) => CommandLine($"send {address.Address}", address.Example);

    public static string Of(Function function)
    {
        if (function.ScriptExample is { } code)
            return $"livescales send /eval '{code}'";
        if (function.Family != FunctionFamilies.Pictures)
            return CommandLine($"query {function.Name}", function.Example);
        var kind = function.Name.Split('/')[1];
        return CommandLine($"{function.Family} {kind}", $"{function.Example} -o {kind}.svg");
    }

    private static string CommandLine(string command, string arguments)
    {
        var words = Word.Split(arguments).Select(word => QuoteForShell(DataType.Text(word)!));
        return string.Join(' ', words.Prepend($"livescales {command}"));
    }

    private static string QuoteForShell(string word) => word != "" && word.All(IsPlainToAShell) ? word : $"'{word}'";

    private static bool IsPlainToAShell(char letter) => char.IsLetterOrDigit(letter) || "/.-_+,:".Contains(letter);
}
