using LiveScales.Protocol.Messages;

namespace LiveScales.Protocol.Clients;

/// <summary>A problem is an error or a warning that a server has sent about a message.</summary>
/// <param name="Address">The address of that message.</param>
/// <param name="Cause">What is wrong with it.</param>
/// <param name="IsWarning">Whether the message was carried out all the same.</param>
internal sealed record Problem(string Address, string Cause, bool IsWarning)
{
    /// <summary>Gives the problem that a message tells of, or null if it tells of none.</summary>
    public static Problem? In(Reply reply)
    {
        if (reply.Address is not (MessageAddress.Error or MessageAddress.Warning or "/fail"))
            return null;
        if (reply.Arguments is not [string address, string cause])
            return null;
        return new Problem(address, cause, IsWarning: reply.Address == MessageAddress.Warning);
    }

    /// <summary>Gives the line that a terminal shows.</summary>
    public override string ToString() => $"{(IsWarning ? "warning" : "error")}: {Address}: {Cause}";
}
