using LiveScales.Host.Control;

namespace LiveScales.Host.Clients;

/// <summary>What the session remembers on behalf of its clients.</summary>
internal sealed class ClientDesk(Session session)
{
    public Subscriptions Subscriptions { get; } = new(session);

    public void Tick() => Subscriptions.Tick();
}
