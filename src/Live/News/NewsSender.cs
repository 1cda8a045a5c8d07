using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.News;

/// <summary>Writes one message of news at a time, and sends it to a subscriber.</summary>
internal sealed class NewsSender(ReplySender replies)
{
    private readonly OscWriter writer = new(2 * MessageLimits.SafeDatagramBytes);
    private readonly TextBuffer fullAddress = new(MessageLimits.LongestAddress);

    /// <summary>Begins a message, with the prefix of the named part, or with no prefix for null.</summary>
    public OscWriter Begin(string? partName, string address)
    {
        fullAddress.Clear();
        if (partName is not null)
        {
            fullAddress.Append(PartAddress.Prefix);
            fullAddress.Append(partName);
        }

        fullAddress.Append(address);
        return writer.Begin(fullAddress.Text);
    }

    /// <summary>Sends the message that was last begun.</summary>
    public void Send(Lease lease) => replies.Send(writer, lease.Subscriber);
}
