using System.Text.RegularExpressions;
using Jint.Runtime.Descriptors;
using Jint.Runtime.Interop;
using LiveScales.Script.Interpreter;
using LiveScales.Script.Patterns;

namespace LiveScales.Script.Bindings;

/// <summary>
/// A builtin is a name that scripts can use. The binding, help, completion and TypeScript all come from it.
/// </summary>
/// <param name="path">"send" is global, "clock.sched" belongs to an object, and "Pattern#play" to a type.</param>
/// <param name="signature">In TypeScript, but with defaults: "(n = 1): Pattern", or ": number" for a property.</param>
/// <param name="summary">One or two sentences.</param>
/// <param name="body">The function, or the property's getter.</param>
internal sealed partial class Builtin(
    string path, Func<string> signature, string summary, Func<BuiltinCall, JsValue> body)
{
    private readonly int split = path.IndexOfAny(['.', '#']);
    private bool isInherited;

    public Builtin(string path, string signature, string summary, Func<BuiltinCall, JsValue> body)
        : this(path, () => signature, summary, body) => IsProperty = signature[0] == ':';

    public string Path => path;

    public string Owner => path[..Math.Max(split, 0)];

    public string Name => path[(split + 1)..];

    public bool IsMethod => path.Contains('#');

    public bool IsProperty { get; }

    public string Signature => field ??= signature();

    public string Summary => summary;

    /// <summary>Gets the catalogue's function, if that is what the builtin calls.</summary>
    public Theory.Catalogue.Function? Source { get; init; }

    public Action<BuiltinCall>? Setter { get; init; }

    public IEnumerable<int> NumberParameters =>
        Parameters.Index().Where(each => each.Item.Groups["default"].Success).Select(each => each.Index);

    private Match[] Parameters => field ??= ParameterPattern().Matches(Signature).ToArray();

    /// <summary>Declares a pattern whose arguments are read afresh each time it is played.</summary>
    public static Builtin Pattern(
        string path, string parameters, string summary,
        Func<BuiltinCall, PatternReader, IEnumerable<JsValue>> values) =>
        new(path, $"({parameters}): Pattern", summary, call =>
        {
            call.RequireNumbers();
            return call.Pattern(reader => values(call, reader));
        });

    public static Builtin Action(string path, string parameters, string summary, Action<BuiltinCall> act) =>
        new(path, $"({parameters}): void", summary, call =>
        {
            act(call);
            return JsValue.Undefined;
        });

    /// <summary>
    /// Puts a global function on the prototype of the global object, where <c>let part;</c> hides it as if it had
    /// never been there. Each new global needs this, since a released patch may have a variable of its name.
    /// </summary>
    public Builtin Inherited()
    {
        isInherited = true;
        return this;
    }

    public string ParameterName(int index) => Parameters.ElementAtOrDefault(index)?.Groups["name"].Value ?? Name;

    public void InstallIn(Realm realm, NamedPatternRegistry namedPatterns)
    {
        var holder = HolderIn(realm);
        var function = ToFunction(realm, namedPatterns);
        if (!IsProperty)
        {
            holder.FastSetProperty(Name,
                new PropertyDescriptor(function, writable: true, enumerable: false, configurable: true));
            return;
        }
        var setter = Action(path, "", "", Setter ?? Replace).ToFunction(realm, namedPatterns);
        holder.FastSetProperty(Name,
            new GetSetPropertyDescriptor(function, setter, enumerable: false, configurable: true));

        // A script may use any of our names for a variable of its own.
        void Replace(BuiltinCall call) => holder.FastSetDataProperty(Name, call[0]);
    }

    private ObjectInstance HolderIn(Realm realm)
    {
        if (IsMethod)
            return realm.Prototype(Owner);
        if (isInherited)
            return realm.Engine.Global.Prototype!;
        return split > 0 ? realm.Owner(Owner) : realm.Engine.Global;
    }

    private ClrFunction ToFunction(Realm realm, NamedPatternRegistry namedPatterns) =>
        new(realm.Engine, Name, (self, arguments) => Invoke(realm, namedPatterns, self, arguments));

    private JsValue Invoke(Realm realm, NamedPatternRegistry namedPatterns, JsValue self, JsValue[] arguments)
    {
        try
        {
            // The engine reuses its array of arguments, and a pattern keeps them.
            return body(new BuiltinCall(realm, namedPatterns, this, self, [.. arguments]));
        }
        catch (InputException error)
        {
            throw realm.Error($"{(IsMethod ? Name : path)}: {error.Message}");
        }
    }

    [GeneratedRegex(@"(?:^\(|, )(?:\.\.\.)?(?<name>\w+)(?<default> = )?")]
    private static partial Regex ParameterPattern();
}
