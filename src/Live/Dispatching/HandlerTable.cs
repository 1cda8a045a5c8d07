using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Dispatching;

/// <summary>
/// What the host does for each address that is more than a change of the state. A handler is given a request whose
/// arguments have been checked. It must make no garbage, and must finish its own checks before it changes anything.
/// </summary>
internal sealed class HandlerTable
{
    private readonly Dictionary<ControlAddress, Action<Request>> handlers = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<ControlAddress, Action<Request>> previews = new(ReferenceEqualityComparer.Instance);

    public IForeignCommands? ForeignCommands { get; set; }

    public IMessageInterceptor? Interceptor { get; set; }

    public void Add(ControlAddress address, Action<Request> handler) => handlers.Add(address, handler);

    public Action<Request>? Find(ControlAddress address) => handlers.GetValueOrDefault(address);

    /// <summary>Adds what posts the preview of a message that is not yet due. It must change nothing else.</summary>
    public void AddPreview(ControlAddress address, Action<Request> preview) => previews.Add(address, preview);

    public Action<Request>? FindPreview(ControlAddress address) => previews.GetValueOrDefault(address);
}
