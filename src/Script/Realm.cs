using System.Text.RegularExpressions;
using Acornima;
using Acornima.Ast;
using Jint.Runtime;
using LiveScales.Script.Bindings;

namespace LiveScales.Script;

/// <summary>A JavaScript engine with our vocabulary in it, and nothing of .NET or the network.</summary>
internal sealed partial class Realm
{
    private const int MaxArrayLength = 4_000_000;

    private readonly Dictionary<string, ObjectInstance> prototypes = [];
    private readonly Dictionary<string, ObjectInstance> owners = [];

    public Realm(ScriptRuntime runtime)
    {
        Runtime = runtime;
        Guard = new Guard(this);
        Engine = new Engine(options =>
        {
            options.Constraint(Guard).LimitMemory(Guard.MaxBytes).MaxArraySize(MaxArrayLength);
            options.Culture = System.Globalization.CultureInfo.InvariantCulture;
            options.AgentCanSuspend = false;
            options.Constraints.StackOverflowGuard = true;
            options.Constraints.RegexTimeout = runtime.Options.TimeLimit;
        });
        prototypes["GeneratorFunction"] = Engine.Evaluate("(function* () {})").AsObject().Prototype!;
        prototypes["Generator"] = prototypes["GeneratorFunction"].Get("prototype").AsObject();
        prototypes["Definition"] = new JsObject(Engine) { Prototype = Prototype("Pattern") };
        foreach (var builtin in Builtins.All)
            builtin.InstallIn(this);
    }

    public ScriptRuntime Runtime { get; }

    public Engine Engine { get; }

    public Guard Guard { get; }

    /// <summary>
    /// By OSC address or kind of MIDI message. They go with the realm, so a reload never doubles one.
    /// </summary>
    public Dictionary<string, Handler> Handlers { get; } = [];

    /// <summary>The file, line and column that is running, if any.</summary>
    public string? Place => PlaceIn(Engine.Advanced.StackTrace);

    public static string? PlaceIn(string? stackTrace) =>
        Frame().Match(stackTrace ?? "") is { Success: true } frame ? frame.Groups[1].Value : null;

    public JsValue Evaluate(string name, string code) => Engine.Evaluate(Redeclarable(name, code), name);

    /// <summary>The prototype of a standard class, or of one of ours.</summary>
    public ObjectInstance Prototype(string type) => type is "Array" or "Number" or "String" or "Function"
        ? Engine.Global.Get(type).Get("prototype").AsObject()
        : prototypes.GetValueOrDefault(type) ?? (prototypes[type] = new JsObject(Engine));

    /// <summary>
    /// The object that holds a family of functions, even if a script has taken its name for a variable.
    /// </summary>
    public ObjectInstance Owner(string name)
    {
        if (owners.TryGetValue(name, out var owner))
            return owner;
        owner = owners[name] = Engine.Global.Get(name) as ObjectInstance ?? new JsObject(Engine);
        Engine.Global.Set(name, owner);
        return owner;
    }

    public JsArray Array(IEnumerable<JsValue> items) => new(Engine, [.. items]);

    public JavaScriptException Error(string message) => new(Engine.Intrinsics.Error, message);

    /// <summary>A live coder runs the same line again and again, so top-level let and const become var.</summary>
    private static string Redeclarable(string name, string code)
    {
        var text = code.ToCharArray();
        foreach (var declaration in new Parser().ParseScript(code, name).Body.OfType<VariableDeclaration>())
        {
            if (declaration.Kind is VariableDeclarationKind.Let or VariableDeclarationKind.Const)
                (declaration.Kind == VariableDeclarationKind.Let ? "var" : "var  ")
                    .CopyTo(text.AsSpan(declaration.Start));
        }
        return new string(text);
    }

    [GeneratedRegex(@"at (?:[^(\n]*\()?(.+?:[1-9]\d*:\d+)\)?\r?$", RegexOptions.Multiline)]
    private static partial Regex Frame();
}
