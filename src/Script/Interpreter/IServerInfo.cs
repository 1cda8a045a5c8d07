using LiveScales.Theory.Catalogue;

namespace LiveScales.Script.Interpreter;

/// <summary>Tells scripts what tuning the server has and which messages it accepts.</summary>
internal interface IServerInfo
{
    /// <summary>Gets the live tuning and scale, or null if the server has not reported them.</summary>
    LiveState? Live { get; }

    /// <summary>Gets the first id that patterns give their held notes. As many ids again follow it.</summary>
    int FirstNoteId { get; }

    /// <summary>Gets the parameter names that <c>/note/play</c> takes.</summary>
    IReadOnlyCollection<string> NoteParameters { get; }

    /// <summary>Gives a part's live tuning and scale, or those of <c>main</c> if there is no such part.</summary>
    LiveState? LiveOf(string part);

    /// <summary>
    /// Gives a number that stays the same until a part is removed, which ends its notes. It is null while there is no
    /// such part.
    /// </summary>
    long? GenerationOf(string part);

    /// <summary>Tells whether a part's prefix may stand before an address.</summary>
    bool TakesPart(string address);

    /// <summary>
    /// Checks a message before it is sent, and passes each file name in it through <paramref name="resolve"/>.
    /// </summary>
    /// <exception cref="InputException">The server would refuse the message.</exception>
    void CheckMessage(string address, List<object> arguments, Func<string, string> resolve);

    /// <summary>Tells whether a message to an address changes the state that the server keeps.</summary>
    bool ChangesState(string address);

    /// <summary>Tells whether the server takes messages to an address itself, so that no script sees them.</summary>
    bool IsReserved(string address);
}
