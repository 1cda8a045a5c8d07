using LiveScales.Host.Clients.SuperCollider;
using LiveScales.Host.Control;

namespace LiveScales.Host.Clients;

/// <summary>What the session remembers on behalf of its clients.</summary>
internal sealed class ClientDesk(Session session)
{
    private long lastNoteId = int.MaxValue;

    public Subscriptions Subscriptions { get; } = new(session);

    public ControlBuses Buses { get; } = new(session);

    public Scsynth Scsynth { get; } = new(session);

    public TrafficMonitor Monitor { get; } = new(session);

    /// <summary>Null unless this server takes its tuning from another.</summary>
    public Follower? Follower { get; set; }

    /// <summary>Above every id that a user can give, and never used twice.</summary>
    public long NextNoteId() => ++lastNoteId;

    public void Tick()
    {
        Follower?.Tick();
        Subscriptions.Tick();
        Scsynth.Tick();
    }
}
