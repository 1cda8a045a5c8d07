using LiveScales.Host.Workers;

namespace LiveScales.Host.Control;

/// <summary>
/// A control address, declared once. Dispatch, the checking of arguments, help, completion and the manual's
/// reference page are all derived from it.
/// </summary>
/// <param name="Address">With its leading slash.</param>
/// <param name="Summary">One or two sentences.</param>
/// <param name="Example">Arguments as in a cue file. A test sends them.</param>
/// <param name="Arguments">What it takes, in order.</param>
internal sealed record ControlAddress(string Address, string Summary, string Example, params Argument[] Arguments)
{
    /// <summary>
    /// Carries it out in the host, once its arguments have been checked. This must make no garbage, and must
    /// finish its own checks before it changes anything.
    /// </summary>
    public Action<Request, Session>? Run { get; init; }

    /// <summary>Or carries it out in the worker, for what must read files or allocate.</summary>
    public Action<Job>? RunInWorker { get; init; }

    /// <summary>Says whether losing this message could leave a note stuck.</summary>
    public Func<Request, bool>? EndsNotes { get; init; }

    /// <summary>For a setting with one value at a time, its arguments at the start.</summary>
    public string? StartsAs { get; init; }

    public Lasting Lasting { get => StartsAs is null ? field : Lasting.Latest; init; }

    /// <summary>Only the worker may send it, and the manual leaves it out.</summary>
    public bool IsInternal { get; init; }

    /// <summary>
    /// It reads or changes the tuning or scale, so it keeps its place behind a change that the worker is making.
    /// </summary>
    public bool ConcernsTuning { get; init; } =
        Address.StartsWith("/tuning/", StringComparison.Ordinal)
            || Address.StartsWith("/scale/", StringComparison.Ordinal);

    /// <summary>It uses files or runs code, so it is refused to a machine that the user has not trusted.</summary>
    public bool NeedsTrust { get; init; } = Array.Exists(Arguments, argument => argument.Kind == ArgumentKind.Path);

    /// <summary>Whether it needs trust depends on its values.</summary>
    public bool MayNameFile => Arguments is [.., { IsFile: not null }];

    public string Usage { get; } = string.Join(' ', Arguments.Select(argument => argument.Usage).Prepend(Address));

    /// <summary>Whether a value in this place of a message is the name of a file.</summary>
    public bool NamesFile(int index, ReadOnlySpan<char> value) =>
        Arguments is [.., { IsFile: { } isFile }] && index >= Arguments.Length - 1
            ? isFile(value)
            : index < Arguments.Length && Arguments[index].Kind == ArgumentKind.Path && !value.IsEmpty;
}
