using System.Text.RegularExpressions;
using LiveScales.Script;
using LiveScales.Worker.Manual;
using PrettyPrompt;
using PrettyPrompt.Completion;
using PrettyPrompt.Consoles;
using PrettyPrompt.Documents;
using PrettyPrompt.Highlighting;

namespace LiveScales.Host.Cli;

/// <summary>The prompt is the REPL's line editor, with history, several lines, colours and completion.</summary>
internal sealed partial class ReplPrompt : PromptCallbacks
{
    private static readonly (string Group, AnsiColor Colour)[] Colours =
    [
        ("comment", AnsiColor.BrightBlack), ("text", AnsiColor.Green), ("number", AnsiColor.Yellow),
        ("keyword", AnsiColor.Magenta), ("type", AnsiColor.Cyan),
    ];

    /// <summary>Gives each piece of code that is typed, until Ctrl-D.</summary>
    public static IEnumerable<string> Lines()
    {
        var history =
            Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".livescales_history");
        // Enter always runs the code: it must never take a suggestion in the middle of a performance.
        var keys = new KeyBindings(commitCompletion: new(new KeyPressPattern(ConsoleKey.Tab)));
        var prompt = new Prompt(history, new ReplPrompt(), configuration: new PromptConfiguration(keys, prompt: "> "));
        while (true)
        {
            var typed = prompt.ReadLineAsync().GetAwaiter().GetResult();
            if (typed is KeyPressCallbackResult)
                break;
            if (typed.IsSuccess)
                yield return typed.Text;
        }
        prompt.DisposeAsync().AsTask().Wait();
    }

    protected override IEnumerable<(KeyPressPattern, KeyPressCallbackAsync)> GetKeyPressCallbacks() =>
    [
        (new(ConsoleModifiers.Control, ConsoleKey.D),
            (_, _, _) => Task.FromResult<KeyPressCallbackResult?>(new("", null))),
    ];

    protected override Task<KeyPress> TransformKeyPressAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
    {
        var isEnter = keyPress.ConsoleKeyInfo is { Key: ConsoleKey.Enter, Modifiers: 0 };
        if (!isEnter || !EditorHelp.IsUnfinished(text))
            return Task.FromResult(keyPress);
        var newLine = new ConsoleKeyInfo('\n', ConsoleKey.Enter, shift: true, alt: false, control: false);
        return Task.FromResult(new KeyPress(newLine));
    }

    protected override Task<IReadOnlyCollection<FormatSpan>> HighlightCallbackAsync(
        string text, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyCollection<FormatSpan>>([.. Token().Matches(text).Select(token =>
            new FormatSpan(token.Index, token.Length,
                Colours.First(each => token.Groups[each.Group].Success).Colour))]);

    protected override Task<TextSpan> GetSpanToReplaceByCompletionAsync(
        string text, int caret, CancellationToken cancellationToken) =>
        Task.FromResult(TextSpan.FromBounds(EditorHelp.WordStart(text[..caret]), caret));

    protected override Task<bool> ShouldOpenCompletionWindowAsync(
        string text, int caret, KeyPress keyPress, CancellationToken cancellationToken) =>
        Task.FromResult(caret > 0 && (char.IsLetter(text[caret - 1]) || text[caret - 1] is '.' or '/'));

    protected override Task<IReadOnlyList<CompletionItem>> GetCompletionItemsAsync(
        string text, int caret, TextSpan spanToBeReplaced, CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<CompletionItem>>([.. Completion.Suggest(text[..caret]).Select(each =>
            new CompletionItem(each.Text, getExtendedDescription: _ => Task.FromResult<FormattedString>(each.Help)))]);

    [GeneratedRegex("""
        (?<comment>//.*) | (?<text>"(\\.|[^"\\\n])*"? | '(\\.|[^'\\\n])*'? | `[^`]*`?) | (?<number>\b(\d+\.?\d*|inf)\b)
        | (?<keyword>\b(const|let|var|function|yield|return|if|else|for|of|while|new|true|false|null)\b)
        | (?<type>\b[A-Z]\w*)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();
}
