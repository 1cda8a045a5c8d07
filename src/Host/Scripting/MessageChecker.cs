using LiveScales.Engine.Notes;
using LiveScales.Host.Control;
using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Host.Scripting;

/// <summary>Reads a script's message as the host will, while the line that wrote it can still be named.</summary>
internal sealed class MessageChecker
{
    private readonly Request request = new();
    private readonly NamedThings builtInNames = new();

    /// <inheritdoc cref="Script.IStage.Vet"/>
    public void Check(string address, List<object> arguments, Func<string, string> resolve)
    {
        if (address.StartsWith(Dispatcher.QueryPrefix, StringComparison.Ordinal) || address == ScriptAddresses.Eval)
            throw new InputException($"{address}: a script calls functions directly, as in scale.modes([0, 2, 4])");
        if (AddressBook.Find(address) is not { IsInternal: false } declared)
            throw new InputException(
                $"{address}: {Dispatcher.Unknown}{Spelling.Nearest(address, AddressBook.PublicNames)}");

        for (var i = 0; i < arguments.Count; i++)
        {
            var text = Convert.ToString(arguments[i], System.Globalization.CultureInfo.InvariantCulture)!;
            if (declared.NamesFile(i, text))
                arguments[i] = resolve(text);
        }
        var bytes = OscData.Message(address,
            arguments.Select((value, i) => i > 0 && IsUsersName(arguments[i - 1], value) ? 0 : value));
        if (bytes.Length > UdpTransport.MaxPacketBytes)
            throw new InputException($"{address}: the message is larger than {UdpTransport.MaxPacketBytes} bytes");
        var message = OscMessage.From(bytes);
        request.Begin(message, default, 0);
        if (!request.Read(declared, message.Arguments, builtInNames))
            throw new InputException($"{address}: {request.Failure}");
    }

    /// <summary>
    /// Only the host knows the vowels and envelopes that have been defined, so it checks those names.
    /// </summary>
    private bool IsUsersName(object name, object value) =>
        name is string text && value is string
            && NoteParameters.Find(text) is { Parameter: not NoteParameter.Voice } info
        && !builtInNames.ChoicesFor(info.Parameter).IsEmpty;
}
