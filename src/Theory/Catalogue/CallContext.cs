namespace LiveScales.Theory.Catalogue;

/// <summary>
/// What surrounds a call. A function receives a part of it by declaring a parameter of that type:
/// <see cref="LiveState"/>, <see cref="System.Random"/> (which also gives it a <c>seed</c> argument),
/// <see cref="CancellationToken"/> or the context itself.
/// </summary>
internal sealed record CallContext
{
    /// <summary>Gets the running server's state, or null when no server is running.</summary>
    public LiveState? Live { get; init; }

    /// <summary>Whoever is making the call, for functions that its own assembly declares.</summary>
    public object? Caller { get; init; }

    public Random Random { get; init; } = Random.Shared;

    public CancellationToken Cancellation { get; init; }

    /// <summary>Turns a path argument into the one to open, or throws if the caller may not have it.</summary>
    public Func<string, string> ResolvePath { get; init; } = path => path;

    /// <summary>Tells whoever made the call of a doubt about its input, such as a likely typo.</summary>
    public Action<string> Warn { get; init; } = _ => { };
}
