namespace LiveScales.Web;

/// <summary>Passes a message on to one page. It never waits.</summary>
internal delegate void PageListener(string address, List<object?> arguments);

/// <summary>
/// A connection takes one open page's messages and queries. Disposing it releases the notes that the page holds.
/// </summary>
internal interface IPageConnection : IDisposable
{
    /// <summary>Sends a control message. Its arguments are numbers and text.</summary>
    void Send(string address, List<object?> arguments);

    /// <summary>Calls a function by name, with arguments as in <c>query --batch</c>.</summary>
    /// <returns>The result as JSON.</returns>
    /// <exception cref="Theory.InputException">It failed, for any cause.</exception>
    Task<string> Ask(string function, object? arguments, CancellationToken cancellation);
}
