using Jint.Native.Function;
using LiveScales.Script.Interpreter;

namespace LiveScales.Script.Patterns;

/// <summary>
/// Says which parts a pattern plays, as far as its arguments show. That must be known before its first value is drawn,
/// since it chooses the source of chance.
/// </summary>
/// <param name="Texts">The texts among its values, which name parts if it is used for the key <c>part</c>.</param>
/// <param name="Parts">The parts that its events are for. There are none if it is not known to give events.</param>
/// <param name="Imposes">Whether it replaces the parts of the patterns inside it.</param>
internal sealed record PartHints(string[] Texts, string[] Parts, bool Imposes = false)
{
    public static readonly PartHints None = new(Texts: [], Parts: []);

    /// <summary>This stands for the parts when nothing shows their names. No part can have it as its name.</summary>
    private const string UnknownParts = "?";

    /// <summary>Gets the name of the source of chance. A pattern for several parts has one apart from each's.</summary>
    public string SourceName { get; } = string.Join(' ', Parts);

    /// <summary>Gathers the hints of a pattern's arguments, and of the items of those that are lists.</summary>
    public static PartHints Of(params IEnumerable<JsValue> arguments)
    {
        var values = WithItems(arguments).Where(value => !value.IsNumber()).ToList();
        return new PartHints(Sorted(values.SelectMany(TextsOf)), Sorted(values.SelectMany(PartsOf)));
    }

    /// <summary>Gives the hints of a pattern that sets the key <c>part</c> to a value.</summary>
    public static PartHints Imposing(JsValue part) => new(Texts: [], NamesIn(part), Imposes: true);

    private static IEnumerable<JsValue> WithItems(IEnumerable<JsValue> values) =>
        values.SelectMany(value => value as JsArray ?? Enumerable.Repeat(value, 1));

    private static string[] Sorted(IEnumerable<string> texts) =>
        [.. texts.Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase)];

    private static string[] NamesIn(JsValue part)
    {
        var names = Sorted(WithItems([part]).SelectMany(TextsOf));
        return names is [] ? [UnknownParts] : names;
    }

    /// <summary>What a function will give cannot be seen, so its line stands for that.</summary>
    private static string[] TextsOf(JsValue value) => value switch
    {
        Pattern pattern => pattern.Hints.Texts,
        ScriptFunction { FunctionDeclaration: { } code } => [$"{UnknownParts}{code.Location.Start.Line}"],
        _ => PartObject.NameOrNull(value) is { } name ? [name] : [],
    };

    private static string[] PartsOf(JsValue value) => value switch
    {
        Pattern pattern => pattern.Hints.Parts,
        JsObject fields when fields.HasOwnProperty(PartObject.Key) => NamesIn(fields.Get(PartObject.Key)),
        JsObject => [PartRandoms.MainName],
        _ => [],
    };
}
