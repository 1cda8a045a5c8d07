using LiveScales.Osc;

namespace LiveScales.Protocol.Messages;

/// <summary>
/// Where a message came from and when it is due. It is plain data, so it can go to the worker and come back.
/// </summary>
/// <param name="Sender">Who gets the reply or the error.</param>
/// <param name="Seconds">When it takes effect, on the server's clock; NaN for at once.</param>
/// <param name="Arrival">Counts up as messages reach the server.</param>
/// <param name="Job">The number of the worker's job that it belongs to, or 0 if it belongs to none.</param>
internal readonly record struct Origin(OscPeer Sender, double Seconds = double.NaN, long Arrival = 0, int Job = 0)
{
    private const int NoJobOfAClient = -1;

    /// <summary>The origin of a message that is due at once, and whose errors only the performer sees.</summary>
    public static Origin Local => new(Sender: default);

    /// <summary>The origin of what the server itself sends, which waits for no schedule and no other job.</summary>
    public static Origin Server => Local.AsServer();

    /// <summary>Tells the worker, which has no list of its own, that a job's sender may name files.</summary>
    public bool IsTrusted { get; init; }

    /// <summary>Whether a script's pattern or timer sent it. What those change is music, and no step of undo.</summary>
    public bool IsFromPattern { get; init; }

    /// <summary>The slot of the part that it is for, or null if it names none and so means <c>main</c>.</summary>
    public int? Part { get; init; }

    public bool IsImmediate => double.IsNaN(Seconds);

    /// <summary>Whether the message is new input, and not one that a job or the server has derived.</summary>
    public bool IsFromClient => Job == 0;

    /// <summary>This origin, for a message that the server sends on the sender's behalf.</summary>
    public Origin AsServer() => this with { Job = NoJobOfAClient };
}
