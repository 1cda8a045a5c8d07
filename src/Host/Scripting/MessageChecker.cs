using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Scripting;

/// <summary>Reads a script's message as the host will, while the line that wrote it can still be named.</summary>
internal sealed class MessageChecker(Worker worker)
{
    private const string DefineVowel = "/formant/set";
    private const string DefineEnvelope = "/envelope/set";

    private readonly Request request = new();
    private readonly NamedThings builtInNames = new();

    /// <summary>Vowels and envelopes that the host has, or will have once the scripts' messages are due.</summary>
    private readonly HashSet<(string Address, string Name)> ownNames = [];

    /// <summary>A saved state may bring names that nobody has heard of yet.</summary>
    private bool hasLoadedState;

    /// <inheritdoc cref="Script.IScriptHost.CheckMessage"/>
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
        var takesNote = declared.Arguments is [.., { Kind: ArgumentKind.NoteSettings }];
        var bytes = OscData.Message(address,
            arguments.Select((value, i) => takesNote && i > 0 && IsUsersName(arguments[i - 1], value) ? 0 : value));
        if (bytes.Length > UdpTransport.MaxPacketBytes)
            throw new InputException($"{address}: the message is larger than {UdpTransport.MaxPacketBytes} bytes");
        var message = OscMessage.From(bytes);
        request.Begin(message, default, 0);
        if (request.Read(declared, message.Arguments, builtInNames))
            NoticeName(address);
        if (request.HasFailed)
            throw new InputException($"{address}: {request.Failure}");
    }

    private void NoticeName(string address)
    {
        if (address is DefineVowel or DefineEnvelope)
            ownNames.Add((address, request.Text(0).ToString()));
        else if (address == "/scale/name")
            request.Choose("scale", request.Text(0), ScaleCatalogue.Names);
        else if (address == "/tuning/name")
            request.Choose("tuning", request.Text(0), TuningCatalogue.Names);
        hasLoadedState |= address == "/state/load";
    }

    /// <exception cref="InputException">It names a vowel or an envelope that nobody has defined.</exception>
    private bool IsUsersName(object key, object value)
    {
        if (key is not string text || value is not string name || NumberText.TryParse(name, out _)
            || NoteParameters.Find(text) is not { Choices: not ChoiceKind.Voices } info
            || builtInNames.ChoicesFor(info) is not [_, ..] builtIn || NameList.IndexOf(builtIn, name) >= 0)
            return false;
        var address = info == FormantParameters.Vowel ? DefineVowel : DefineEnvelope;
        var own = ownNames.Where(each => each.Address == address).Select(each => each.Name);
        if (hasLoadedState || own.Contains(name, StringComparer.OrdinalIgnoreCase))
            return true;
        // Another client may have defined it.
        ownNames.UnionWith(worker.SavedState.Controls.Where(control => address.Equals(control[0]))
            .Select(control => (address, DataType.Text(control[1])!)));
        return own.Contains(name, StringComparer.OrdinalIgnoreCase)
            ? true : throw Spelling.Unknown(info.Name, name, [.. builtIn, .. own]);
    }
}
