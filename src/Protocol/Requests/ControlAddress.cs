using LiveScales.Protocol.State;

namespace LiveScales.Protocol.Requests;

/// <summary>
/// A control address, declared once. Dispatch, the checking of arguments, state files, help, completion and the
/// manual's reference page are all derived from it. An address that only changes the state says how, in
/// <see cref="ChangeState"/> or <see cref="ChangePart"/>. Any other is given a handler in the host or, if it says so,
/// in the worker.
/// </summary>
/// <param name="Address">The address, with its leading slash. One that needs a part's prefix has that of main.</param>
/// <param name="Summary">What it does, in one or two sentences.</param>
/// <param name="Example">Arguments as they are written in a cue file. A test sends them.</param>
/// <param name="Arguments">What it takes, in order.</param>
internal sealed record ControlAddress(string Address, string Summary, string Example, params Argument[] Arguments)
{
    private readonly bool isForPart;

    /// <summary>
    /// Carries the address out on a state, once its arguments have been checked. It must make no garbage, and must
    /// finish its own checks before it changes anything.
    /// </summary>
    public Action<Request, InstrumentState>? ChangeState { get; init; }

    /// <summary>
    /// Gives the arguments of each message that would set what a state now has. An address that has this is a setting:
    /// a state file lists those messages, and may hold no others.
    /// </summary>
    public Func<InstrumentState, IEnumerable<object[]>>? SavedArguments { get; init; }

    /// <summary>Carries the address out on the part that it is for, as <see cref="ChangeState"/> does.</summary>
    public Action<Request, PartState>? ChangePart { get; init; }

    /// <summary>Gives the arguments that would set what a part now has, as <see cref="SavedArguments"/> does.</summary>
    public Func<PartState, IEnumerable<object[]>>? SavedPartArguments { get; init; }

    /// <summary>Whether <c>/part/NAME</c> may stand before it.</summary>
    public bool IsForPart { get => isForPart || ChangePart is not null; init => isForPart = value; }

    /// <summary>Whether it needs no argument, and a pedal or button may be mapped to it.</summary>
    public bool IsButton { get; init; }

    /// <summary>Whether the worker carries it out, because it must read files or allocate.</summary>
    public bool RunsInWorker { get; init; }

    /// <summary>
    /// Whether its handler in the host passes it on to the worker when it finds that files are needed. An address with
    /// <see cref="ChangePart"/> goes there if it names files, and comes back once the worker has checked them.
    /// </summary>
    public bool MayRunInWorker { get; init; }

    /// <summary>Whether no song holds it, nor a controller that <c>main</c> has mapped to it.</summary>
    public bool BelongsToRoom { get; init; }

    /// <summary>Whether it replaces or keeps the whole state, so that no later setting may overtake it.</summary>
    public bool ConcernsWholeState { get; init; }

    /// <summary>Says whether losing a message to this address could leave a note stuck.</summary>
    public Func<Request, bool>? EndsNotes { get; init; }

    /// <summary>
    /// Whether it reads or changes the tuning or scale, and so keeps its place behind a change that the worker is
    /// making.
    /// </summary>
    public bool ConcernsTuning { get; init; } =
        Address.StartsWith("/tuning/", StringComparison.Ordinal)
        || Address.StartsWith("/scale/", StringComparison.Ordinal);

    /// <summary>Whether it uses files or runs code, and so is refused to a machine that is not trusted.</summary>
    public bool NeedsTrust { get; init; } = Array.Exists(Arguments, argument => argument.Kind == ArgumentKind.Path);

    /// <summary>Whether it changes the state, in the host or by way of the worker.</summary>
    public bool ChangesState => ChangeState is not null || ChangePart is not null || LoadsIntoState;

    /// <summary>Whether its handler, or the worker's job for it, ends in a change of the state.</summary>
    public bool LoadsIntoState { get; init; }

    /// <summary>Whether some of its values may name files, so that its need of trust depends on them.</summary>
    public bool MayNameFile => Array.Exists(Arguments, argument => argument.IsFile is not null);

    /// <summary>The arguments that help explains: those that can be named, if it takes NAME VALUE pairs.</summary>
    public Argument[] Explained => Arguments is [{ Kind: ArgumentKind.Named } named] ? named.Options : Arguments;

    public string Usage { get; } = string.Join(' ', Arguments.Select(argument => argument.Usage).Prepend(Address));

    /// <summary>Gives the arguments that a setting has when a server starts, if it has any.</summary>
    public object[] StartingArguments()
    {
        var state = new InstrumentState();
        return (SavedArguments?.Invoke(state) ?? SavedPartArguments?.Invoke(state.Main))?.FirstOrDefault() ?? [];
    }

    /// <summary>Changes the state or one of its parts, if that is all that the address does.</summary>
    public void Change(Request request, InstrumentState state, PartState part)
    {
        ChangeState?.Invoke(request, state);
        ChangePart?.Invoke(request, part);
    }

    /// <summary>Whether a request has a value that is the name of a file, where others need not be.</summary>
    public bool NamesFileIn(Request request)
    {
        var values = request.Message.Arguments;
        for (var index = 0; MayNameFile && !values.AtEnd; index++)
        {
            if (NamesFile(index, request.Decode(values.Next())))
                return true;
        }

        return false;
    }

    /// <summary>Whether a value in this place of a message is the name of a file.</summary>
    public bool NamesFile(int index, ReadOnlySpan<char> value)
    {
        var isInLast = index >= Arguments.Length - 1;
        if (Arguments.Length > 0 && Arguments[isInLast ? ^1 : index].IsFile is { } isFile)
            return isFile(value);
        return index < Arguments.Length && Arguments[index].Kind == ArgumentKind.Path && !value.IsEmpty;
    }
}
