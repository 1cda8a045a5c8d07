using System.Text.RegularExpressions;
using Acornima;
using Acornima.Ast;
using Jint.Runtime;

namespace LiveScales.Script.Interpreter;

/// <summary>
/// A realm is one JavaScript engine with its own global variables, and nothing of .NET or the network. Each version of
/// a patch runs in its own.
/// </summary>
internal sealed partial class Realm
{
    private const int MaxArrayLength = 4_000_000;

    private readonly Dictionary<string, ObjectInstance> prototypes = [];
    private readonly Dictionary<string, ObjectInstance> owners = [];

    public Realm(ScriptContext context)
    {
        Context = context;
        Limiter = new ExecutionLimiter(this);
        Engine = new Engine(options =>
        {
            options.Constraint(Limiter).LimitMemory(ExecutionLimiter.MaxBytes).MaxArraySize(MaxArrayLength);
            options.Culture = System.Globalization.CultureInfo.InvariantCulture;
            options.AgentCanSuspend = false;
            options.Constraints.StackOverflowGuard = true;
            options.Constraints.RegexTimeout = context.TimeLimit;
        });
        // This holds the globals that a patch's own variables may hide.
        Engine.Global.Prototype = new JsObject(Engine);
        prototypes["GeneratorFunction"] = Engine.Evaluate("(function* () {})").AsObject().Prototype!;
        prototypes["Generator"] = prototypes["GeneratorFunction"].Get("prototype").AsObject();
        prototypes["Definition"] = new JsObject(Engine) { Prototype = Prototype("Pattern") };
    }

    public ScriptContext Context { get; }

    public Engine Engine { get; }

    public ExecutionLimiter Limiter { get; }

    /// <summary>
    /// Gets the handlers, by OSC address or kind of MIDI message. They go with the realm, so a reload never doubles
    /// one.
    /// </summary>
    public Dictionary<string, ScriptHandler> Handlers { get; } = [];

    /// <summary>Gets the file, line and column that is running, if any.</summary>
    public string? Place => PlaceIn(Engine.Advanced.StackTrace);

    /// <summary>
    /// Gets the place at which the call of the running builtin begins. <see cref="Place"/> would be its last argument,
    /// which may be many lines further on.
    /// </summary>
    public string? CallPlace =>
        StackFramePattern().Matches(Engine.Advanced.StackTrace).Take(2).LastOrDefault()?.Groups[1].Value;

    public static string? PlaceIn(string? stackTrace) =>
        StackFramePattern().Match(stackTrace ?? "") is { Success: true } frame ? frame.Groups[1].Value : null;

    public JsValue Evaluate(string name, string code) => Engine.Evaluate(MakeRedeclarable(name, code), name);

    /// <summary>Copies the global variables and functions. A getter is not called, and has no value.</summary>
    public Dictionary<string, JsValue?> CopyVariables() => Engine.Global.GetOwnProperties()
        .Where(property => property.Key.IsString() && property.Value.Enumerable)
        .ToDictionary(property => property.Key.ToString(), JsValue? (property) => property.Value.Value);

    /// <summary>Gets the prototype of a standard class, or of one of ours.</summary>
    public ObjectInstance Prototype(string type)
    {
        if (type is "Array" or "Number" or "String" or "Function")
            return Engine.Global.Get(type).Get("prototype").AsObject();
        if (!prototypes.TryGetValue(type, out var prototype))
        {
            prototype = new JsObject(Engine);
            prototypes.Add(type, prototype);
        }
        return prototype;
    }

    /// <summary>
    /// Gets the object that holds a family of functions, even if a script has taken its name for a variable.
    /// </summary>
    public ObjectInstance Owner(string name)
    {
        if (owners.TryGetValue(name, out var owner))
            return owner;
        owner = Engine.Global.Get(name) as ObjectInstance ?? new JsObject(Engine);
        owners.Add(name, owner);
        Engine.Global.Set(name, owner);
        return owner;
    }

    public JsArray Array(IEnumerable<JsValue> items) => new(Engine, [.. items]);

    public JavaScriptException Error(string message) => new(Engine.Intrinsics.Error, message);

    /// <summary>Turns top-level let and const into var, since a live coder runs a line again and again.</summary>
    private static string MakeRedeclarable(string name, string code)
    {
        var text = code.ToCharArray();
        foreach (var declaration in new Parser().ParseScript(code, name).Body.OfType<VariableDeclaration>())
        {
            if (declaration.Kind == VariableDeclarationKind.Let)
                "var".CopyTo(text.AsSpan(declaration.Start));
            else if (declaration.Kind == VariableDeclarationKind.Const)
                "var  ".CopyTo(text.AsSpan(declaration.Start));
        }
        return new string(text);
    }

    [GeneratedRegex(@"at (?:[^(\n]*\()?(.+?:[1-9]\d*:\d+)\)?\r?$", RegexOptions.Multiline)]
    private static partial Regex StackFramePattern();
}
