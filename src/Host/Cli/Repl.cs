using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Script;
using LiveScales.Worker.Manual;

namespace LiveScales.Host.Cli;

/// <summary>Sends what is typed or piped to <c>/eval</c>, and prints what comes back.</summary>
internal sealed class Repl(OscClient client)
{
    private const string Greeting =
        "Tab completes, ?NAME explains, hush() stops the patterns, and Ctrl-D leaves them playing.";

    /// <summary>Runs until the input ends, and gives the exit code: 1 if piped input had a mistake in it.</summary>
    public int Run()
    {
        client.Warned += warning => Terminal.Warn(warning.ToString());
        if (Console.IsInputRedirected || Console.IsOutputRedirected)
            return RunPiped();

        // Asking first means that a missing server is reported before anything has been typed.
        client.Ask("server/stats");
        Terminal.Say(Greeting);
        foreach (var code in ReplPrompt.Lines())
            Answer(code);
        return 0;
    }

    private int RunPiped()
    {
        var exitCode = 0;
        foreach (var code in Statements(Console.In))
        {
            if (!Answer(code))
                exitCode = 1;
        }
        return exitCode;
    }

    private static IEnumerable<string> Statements(TextReader input)
    {
        var code = "";
        while (input.ReadLine() is { } line)
        {
            code += line + "\n";
            if (EditorHelp.IsUnfinished(code))
                continue;
            yield return code;
            code = "";
        }
        yield return code;
    }

    private bool Answer(string code)
    {
        if (code.Trim() is ['?', .. var topic])
            Terminal.Say(Explain(topic.Trim()));
        else if (!string.IsNullOrWhiteSpace(code))
            return Evaluate(code);
        return true;
    }

    private static string Explain(string topic)
    {
        if (topic == "")
            return Greeting;
        if (AddressBook.Find(topic) is { } address)
            return Help.Of(address);

        var parsed = new PartAddress(topic);
        if (MessageAddress.IsQuery(parsed.Rest))
            return EditorHelp.Explain(parsed.Rest[MessageAddress.QueryPrefix.Length..].ToString());
        if (!parsed.HasPrefix)
            return EditorHelp.Explain(topic);
        if (AddressBook.Find(parsed.Rest) is { } whole)
            return $"{whole.Address} is for the whole instrument, and takes no part";
        return AddressBook.Unknown + AddressBook.Nearest(topic);
    }

    private bool Evaluate(string code)
    {
        client.Send(ScriptAddresses.Eval.Address, code, "json");
        var isAccepted = true;
        while (true)
        {
            var reply = client.ReceiveWhole(MessageLimits.LongestQuery)
                ?? throw new IOException("the server did not answer");
            if (reply.Address == "/reply/eval")
            {
                if (reply.Arguments is [string value and not "null"])
                    Terminal.Say(value);
                return isAccepted;
            }
            if (reply is not { Address: "/error", Arguments: [var address, var cause] })
                continue;
            // It may also be of a message that the line sent, or of a pattern that has failed since the last line.
            var isOfLine = ScriptAddresses.Eval.Address.Equals(address);
            var isOfPatch = address is ScriptAddresses.Patch;
            Terminal.Warn(isOfLine || isOfPatch ? $"error: {cause}" : $"error: {address}: {cause}");
            if (isOfLine)
                return false;
            isAccepted &= isOfPatch;
        }
    }
}
