using System.Reflection;

namespace LiveScales.Theory.Catalogue;

/// <summary>An entry of the catalogue: a declared method that can be called by name with plain data.</summary>
internal sealed class Function(FunctionAttribute declaration, MethodInfo method, object? target = null)
{
    // Read on first use: a command that calls one function should not pay for hundreds.
    private readonly Lazy<Signature> signature = new(() => new Signature(method));

    /// <summary>Makes a function from a row of a <see cref="FunctionTableAttribute"/> table.</summary>
    public Function(string name, string summary, string example, Delegate body)
        : this(new FunctionAttribute(name, summary) { Example = example }, body.Method, body.Target)
    {
    }

    public string Name => declaration.Name;

    public string Family => Name[..Name.IndexOf('/')];

    public string Summary => declaration.Summary;

    public string Example => declaration.Example;

    public string? ScriptExample => declaration.ScriptExample;

    public IReadOnlyList<Parameter> Parameters => signature.Value.Parameters;

    public MethodInfo Method => method;

    public Type ResultType => method.ReturnType;

    public Parameter? Find(string name) =>
        Parameters.FirstOrDefault(parameter => parameter.Name == name)
        ?? Parameters.FirstOrDefault(parameter => parameter.IsCalled(name));

    /// <exception cref="InputException">The arguments are wrong, or the job is too large.</exception>
    public object? Call(Arguments arguments, CallContext context) =>
        method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, signature.Value.Bind(arguments, context), null);

    /// <summary>Calls the function with arguments as typed on the command line.</summary>
    public object? Call(string line, CallContext? context = null) =>
        Call(Arguments.FromRow(this, Word.Split(line)), context ?? new CallContext());
}
