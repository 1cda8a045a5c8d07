using LiveScales.Osc;

namespace LiveScales.Host.Control;

/// <summary>
/// Where a message came from and when it is due. Plain data, so it can go to the worker and come back.
/// </summary>
/// <param name="Sender">Who gets the reply or the error.</param>
/// <param name="Seconds">When it takes effect, on the server's clock; NaN for at once.</param>
/// <param name="Arrival">Counts up as messages reach the server.</param>
/// <param name="Job">The worker's job that it belongs to, or 0.</param>
internal readonly record struct Origin(OscPeer Sender, double Seconds = double.NaN, long Arrival = 0, int Job = 0)
{
    /// <summary>Tells the worker, which has no list of its own, that a job's sender may name files.</summary>
    public bool IsTrusted { get; init; }

    public bool IsImmediate => double.IsNaN(Seconds);
}

/// <summary>The routes that are not sockets. Sockets are numbered from <see cref="FirstSocket"/>.</summary>
internal static class Routes
{
    /// <summary>
    /// The command line, a cue file or a MIDI controller. A cue's line number stands in for the port.
    /// </summary>
    public const int Local = 0;

    /// <summary>Something that lives in the worker, such as a script or a page. The port tells which.</summary>
    public const int Worker = 1;

    public const int FirstSocket = 2;
}
