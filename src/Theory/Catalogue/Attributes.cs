namespace LiveScales.Theory.Catalogue;

/// <summary>
/// Declares a static method as a function. OSC queries, the command line, scripts, help and the reference pages
/// are all derived from this one declaration and the method's signature.
/// </summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class FunctionAttribute(string name, string summary) : Attribute
{
    /// <summary>A function's name is FAMILY/NAME.</summary>
    public string Name => name;

    public string Summary => summary;

    /// <summary>Arguments as typed after the name on the command line. A test runs them.</summary>
    public string Example { get; init; } = "";

    /// <summary>A script example is a line of JavaScript, for a function that only scripts can call.</summary>
    public string? ScriptExample { get; init; }
}

/// <summary>
/// Marks a function that hears <c>edo</c> steps as 2/1. It warns when a server supplies a tuning with another period.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class AssumesOctaveAttribute : Attribute;

/// <summary>Marks a static property of type <c>IEnumerable&lt;Function&gt;</c>: functions made from a table.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class FunctionTableAttribute : Attribute;

/// <summary>Says what a parameter means. Its limits apply to a number, or to each number of a list.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal class ParameterAttribute(string summary) : Attribute
{
    public string Summary => summary;

    /// <summary>The name that users type, when it is not the C# name in snake_case.</summary>
    public string? Name { get; init; }

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>What a running server supplies when the argument is left out.</summary>
    public LiveDefault Live { get; init; }

    /// <summary>Tells whether the argument names a file or folder, so the caller's right to it is checked.</summary>
    public bool IsPath { get; init; }

    /// <summary>
    /// Turns an argument that is in the parameter's own notation into plain data for its type to read.
    /// </summary>
    public virtual object? Prepare(object? data, DataType type, CallContext context) =>
        type.IsNumber && NumberText.TryParseWithComma(DataType.Text(data), out var number) ? number : data;
}

/// <summary>
/// Marks a type whose constructor's parameters appear in every function that takes it: the required ones in its
/// place, the optional ones last.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
internal sealed class ParameterGroupAttribute : Attribute;

internal enum LiveDefault
{
    None,

    /// <summary>The number of steps in the current tuning.</summary>
    Edo,

    /// <summary>The number of the tuning's steps in 2/1, which is not its size if it repeats elsewhere.</summary>
    StepsPerOctave,

    /// <summary>The current scale as whole steps.</summary>
    Steps,

    /// <summary>The current scale's real pitches, in units of which the call's <c>edo</c> make a period.</summary>
    Pitches,
}

/// <summary>A parameter type that reads itself from plain data, such as "a name or a matrix".</summary>
internal interface IFromData<TSelf>
{
    /// <summary>What users may write, for help and errors: "a name or a list of rows".</summary>
    static abstract string Expected { get; }

    /// <summary>Whether several values in a row make one argument.</summary>
    static virtual bool TakesList => false;

    static abstract TSelf FromData(object data);
}
