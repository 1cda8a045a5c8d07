using System.Text.RegularExpressions;
using Jint.Runtime.Descriptors;
using Jint.Runtime.Interop;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>A name that scripts can use. The binding, help, completion and TypeScript all come from this.</summary>
/// <param name="path">"send" is global, "clock.sched" belongs to an object, and "Pattern#play" to a type.</param>
/// <param name="signature">In TypeScript, but with defaults: "(n = 1): Pattern", or ": number" for a property.</param>
/// <param name="summary">One or two sentences.</param>
/// <param name="body">The function, or the property's getter.</param>
internal sealed partial class Builtin(string path, Func<string> signature, string summary, Func<Call, JsValue> body)
{
    private readonly int split = path.IndexOfAny(['.', '#']);

    public Builtin(string path, string signature, string summary, Func<Call, JsValue> body)
        : this(path, () => signature, summary, body) => IsProperty = signature[0] == ':';

    public string Path => path;

    public string Owner => path[..Math.Max(split, 0)];

    public string Name => path[(split + 1)..];

    public bool IsMethod => path.Contains('#');

    public bool IsProperty { get; }

    public string Signature => field ??= signature();

    public string Summary => summary;

    /// <summary>The catalogue's entry, if that is what it calls.</summary>
    public Theory.Catalogue.Function? Source { get; init; }

    public Action<Call>? Setter { get; init; }

    public IEnumerable<int> NumberParameters =>
        Parameters.Index().Where(each => each.Item.Groups["default"].Success).Select(each => each.Index);

    private Match[] Parameters => field ??= ParameterPattern().Matches(Signature).ToArray();

    /// <summary>A pattern whose arguments are read afresh each time it is played.</summary>
    public static Builtin Pattern(
        string path, string parameters, string summary, Func<Call, Cursor, IEnumerable<JsValue>> values) =>
        new(path, $"({parameters}): Pattern", summary, call =>
        {
            call.RequireNumbers();
            return call.Pattern(cursor => values(call, cursor));
        });

    public static Builtin Action(string path, string parameters, string summary, Action<Call> act) =>
        new(path, $"({parameters}): void", summary, call =>
        {
            act(call);
            return JsValue.Undefined;
        });

    public string ParameterName(int index) => Parameters.ElementAtOrDefault(index)?.Groups["name"].Value ?? Name;

    public void InstallIn(Realm realm)
    {
        var holder = IsMethod ? realm.Prototype(Owner) : split > 0 ? realm.Owner(Owner) : realm.Engine.Global;
        var setter = IsProperty ? Action(path, "", "", Setter ?? Replace).Function(realm) : null;
        holder.FastSetProperty(Name, IsProperty
            ? new GetSetPropertyDescriptor(Function(realm), setter, enumerable: false, configurable: true)
            : new PropertyDescriptor(Function(realm), writable: true, enumerable: false, configurable: true));

        // A script may use any of our names for a variable of its own.
        void Replace(Call call) => holder.FastSetDataProperty(Name, call[0]);
    }

    private ClrFunction Function(Realm realm) => new(realm.Engine, Name, (self, arguments) =>
    {
        try
        {
            // The engine reuses its array of arguments, and a pattern keeps them.
            return body(new Call(realm, this, self, [.. arguments]));
        }
        catch (InputException error)
        {
            throw realm.Error($"{(IsMethod ? Name : path)}: {error.Message}");
        }
    });

    [GeneratedRegex(@"(?:^\(|, )(?:\.\.\.)?(?<name>\w+)(?<default> = )?")]
    private static partial Regex ParameterPattern();
}
