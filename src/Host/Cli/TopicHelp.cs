using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace LiveScales.Host.Cli;

/// <summary>Gives help on the function or address that a command is asked about.</summary>
internal static class TopicHelp
{
    /// <summary>Makes <c>COMMAND NAME --help</c> describe the name rather than the command.</summary>
    /// <param name="command">The command.</param>
    /// <param name="words">Its words, of which the name is the first.</param>
    /// <param name="describe">Gives null for a name that it does not know.</param>
    public static void AddTopicHelp(this Command command, Argument<string[]> words, Func<string, string?> describe) =>
        command.Options.Add(new HelpOption { Action = new TopicAction(words, describe) });

    private sealed class TopicAction(Argument<string[]> words, Func<string, string?> describe)
        : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            if (parseResult.GetValue(words) is not [var name, ..] || describe(name) is not { } text)
                return new HelpAction().Invoke(parseResult);
            Terminal.Say(text);
            return 0;
        }
    }
}
