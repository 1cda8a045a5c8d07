using System.Globalization;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Text;
using LiveScales.Theory.Tunings;
using LiveScales.Worker.Connection;

namespace LiveScales.Worker.Scripting;

/// <summary>Reads a script's message as the host will, while the line that wrote it can still be named.</summary>
internal sealed class MessageChecker(StateMirror mirror, TuningForecast forecast, PartForecast parts)
{
    private readonly Request request = new();
    private readonly InstrumentState startingState = new();

    /// <summary>The vowels and envelopes that the host will have once the scripts' messages are due.</summary>
    private readonly HashSet<(ChoiceKind Kind, string Name)> definedByScripts = [];

    /// <summary>A saved state or a song may bring names that nobody has heard of yet.</summary>
    private bool hasLoadedState;

    /// <summary>Checks a message, and passes each file name in it through <paramref name="resolve"/>.</summary>
    /// <exception cref="InputException">The host would refuse it.</exception>
    public void Check(string address, List<object> arguments, Func<string, string> resolve)
    {
        var parsed = new PartAddress(address);
        if (MessageAddress.IsQuery(parsed.Rest) || address == ScriptAddresses.Eval.Address)
            throw new InputException($"{address}: a script calls functions directly, as in scale.modes([0, 2, 4])");
        if (AddressBook.Find(address) is not { } declared)
            throw new InputException($"{address}: {DescribeUnknown(address)}");

        for (var index = 0; index < arguments.Count; index++)
        {
            var text = Convert.ToString(arguments[index], CultureInfo.InvariantCulture)!;
            if (declared.NamesFile(index, text))
                arguments[index] = resolve(text);
        }
        var takesNote = declared.Arguments is [.., { Kind: ArgumentKind.NoteSettings }];
        var bytes = OscData.Message(address, takesNote ? WithoutUsersNames(arguments) : arguments);
        if (bytes.Length > UdpTransport.MaxPacketBytes)
            throw new InputException($"{address}: the message is larger than {UdpTransport.MaxPacketBytes} bytes");
        var message = OscMessage.From(bytes);
        request.Begin(message, default, 0);
        if (request.Read(declared, message.Arguments, startingState))
            CheckAndRecordName(declared);
        if (request.HasFailed)
            throw new InputException($"{address}: {request.Failure}");
        if (parsed.HasPrefix)
            parts.Require(parsed.Name.ToString(), mayBeRemoved: declared.EndsNotes?.Invoke(request) == true);
        forecast.Add(declared, bytes);
    }

    private static string DescribeUnknown(string address)
    {
        var parsed = new PartAddress(address);
        if (AddressBook.Find(parsed.Rest) is { } whole)
            return $"{whole.Address} is for the whole instrument, and takes no part";
        return AddressBook.Unknown + AddressBook.Nearest(address);
    }

    /// <summary>Puts a valid number in place of each vowel, envelope or part that the user has defined.</summary>
    private IEnumerable<object> WithoutUsersNames(List<object> arguments) =>
        arguments.Select((value, index) => index > 0 && IsUsersName(arguments[index - 1], value) ? 0 : value);

    private void CheckAndRecordName(ControlAddress address)
    {
        if (address == DefinitionAddresses.DefineVowel)
            definedByScripts.Add((ChoiceKind.Vowels, request.Text(0).ToString()));
        else if (address == DefinitionAddresses.DefineEnvelope)
            definedByScripts.Add((ChoiceKind.Envelopes, request.Text(0).ToString()));
        else if (address == PartAddresses.Add)
            CheckAddition(request.Text(0).ToString());
        else if (address == PartAddresses.Remove)
            CheckRemoval(request.Text(0).ToString());
        else if (address == PartAddresses.Keys || address == NoteAddresses.SetDefaults)
            TryOnPartWithoutZone(address);
        else if (address == ScaleAddresses.Name || address == ScaleAddresses.Use)
            request.Choose("scale", request.Text(0), ScaleCatalogue.Names);
        else if (address == TuningAddresses.Name)
            request.Choose("tuning", request.Text(0), TuningCatalogue.Names);
        else if (PartForecast.LoadsParts(address))
            RecordLoad();
    }

    private void CheckAddition(string name)
    {
        if (PartAddresses.CheckName(request, name))
            parts.Add(name);
    }

    private void CheckRemoval(string name)
    {
        if (name.Equals(PartTable.MainName, StringComparison.OrdinalIgnoreCase))
            PartAddresses.Remove.Change(request, startingState, startingState.Main);
        else
            parts.Remove(name);
    }

    /// <summary>Finds the faults that lie in a message itself, whatever its part has been given before.</summary>
    private void TryOnPartWithoutZone(ControlAddress address)
    {
        startingState.Main.SetZone(null, port: "");
        address.Change(request, startingState, startingState.Main);
    }

    private void RecordLoad()
    {
        hasLoadedState = true;
        parts.Load();
    }

    /// <exception cref="InputException">It names a vowel, an envelope or a part that nobody has defined.</exception>
    private bool IsUsersName(object key, object value)
    {
        if (key is not string keyName || value is not string name || NumberText.TryParse(name, out _))
            return false;
        if (NoteParameters.Find(keyName) is not { Choices: not (ChoiceKind.None or ChoiceKind.Voices) } parameter)
            return false;
        if (NameList.IndexOf(startingState.ChoicesFor(parameter), name) >= 0)
            return false;
        if (parameter.Choices == ChoiceKind.Parts)
        {
            parts.Require(name);
            return true;
        }

        string[] known =
        [
            .. mirror.Current.State.ChoicesFor(parameter),
            .. definedByScripts.Where(each => each.Kind == parameter.Choices).Select(each => each.Name),
        ];
        if (!hasLoadedState && NameList.IndexOf(known, name) < 0)
            throw Spelling.Unknown(parameter.Name, name, known);
        return true;
    }
}
