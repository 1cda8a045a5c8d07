using System.CommandLine;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Manual;
using LiveScales.Worker.Queries;

namespace LiveScales.Host.Cli;

/// <summary>Defines <c>livescales send</c>, which sends one message to a running server.</summary>
internal static class SendCommand
{
    /// <summary>A control message that succeeds has no answer, so this is how long an error is waited for.</summary>
    private static readonly TimeSpan HostTimeout = TimeSpan.FromSeconds(0.2);

    private static readonly TimeSpan WorkerTimeout = TimeSpan.FromSeconds(1);

    public static Command Create()
    {
        var port = CommonOptions.Port("The server's port.");
        var host = CommonOptions.Address("--host", "The server's address.");
        var words = new Argument<string[]>("ADDRESS ARG")
        {
            Description = "Such as: /note/play key 60 dur 2. With none, the addresses are listed.",
        };
        var command = new Command("send", "Send one OSC message to a running server, and print its answer or error.")
        {
            port, host, words,
        };
        command.AddTopicHelp(words, name => AddressBook.Find(name) is { } address ? Help.Of(address) : null);
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(words) is not [var address, .. var arguments])
            {
                Terminal.Say(Help.Addresses());
                return;
            }
            using var client = new OscClient(parsed.GetValue(port), parsed.GetValue(host));
            client.Warned += warning => Terminal.Warn(warning.ToString());
            Send(client, address.StartsWith('/') ? address : "/" + address, arguments);
        });
        return command;
    }

    private static void Send(OscClient client, string address, string[] arguments)
    {
        var unprefixed = new PartAddress(address).Rest;
        var declared = AddressBook.Find(address) ?? AddressBook.Find(unprefixed);
        // The server has its own working folder, so a file that is here is named in full.
        object? WordAt(string text, int index) =>
            declared?.NamesFile(index, text) == true && File.Exists(text)
                ? Path.GetFullPath(text)
                : new Word(text);
        client.Send(CueFile.Encode([address, .. arguments.Select(WordAt)], new OscWriter()));

        var runsInWorker = declared is { RunsInWorker: true } or { MayRunInWorker: true };
        var isQuery = declared == ScriptAddresses.Eval || (MessageAddress.IsQuery(unprefixed) && !runsInWorker);
        var errorTimeout = runsInWorker ? WorkerTimeout : HostTimeout;
        var timeout = isQuery ? MessageLimits.LongestQuery : errorTimeout;
        var hasId = arguments.Contains(Query.IdName);
        var reply = client.ReceiveWhole(timeout, hasId);
        if (reply is null && isQuery)
            throw new IOException("the server did not answer");
        while (reply is not null)
        {
            if (reply is { Address: "/error", Arguments: [var failed, var cause] })
                throw new InputException($"{failed}: {cause}");
            Terminal.Say(reply.ToString());
            if (!reply.Address.EndsWith("/row", StringComparison.Ordinal) && !OscPattern.IsPattern(address))
                return;
            reply = client.ReceiveWhole(HostTimeout, hasId);
        }
    }
}
