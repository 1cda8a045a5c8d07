using LiveScales.Live.ForeignClients;
using LiveScales.Live.Replying;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Tidal;

/// <summary>Tells a sender, once, of what its events ask for and do not get.</summary>
internal sealed class DirtWarner(RecentProblems problems, ReplySender replies)
{
    private readonly TextBuffer ignoredKeys = new(512);

    public void Warn(Request request, DirtEvent keys, string? pitchDoubt)
    {
        var sender = request.Origin.Sender;
        if (pitchDoubt is not null && problems.Record(sender, pitchDoubt))
            replies.Warn(sender, DirtAddresses.Play.Address, pitchDoubt);

        ListNewlyIgnoredKeys(request, keys);
        if (!ignoredKeys.IsEmpty)
        {
            replies.Warn(sender, DirtAddresses.Play.Address,
                $"the notes play without {ignoredKeys.Text}, which LiveScales cannot use");
        }
    }

    /// <summary>Lists each key by its name, and with its value if that is text, which may be the cause.</summary>
    private void ListNewlyIgnoredKeys(Request request, DirtEvent keys)
    {
        ignoredKeys.Clear();
        var values = request.Message.Arguments;
        while (!values.AtEnd)
        {
            var key = request.Decode(values.Next());
            var value = values.Next();
            if (!DirtKeys.IsIgnored(key, value, keys) || !problems.Record(request.Origin.Sender, key))
                continue;
            if (!ignoredKeys.IsEmpty)
                ignoredKeys.Append(", ");
            ignoredKeys.Append(key);
            if (value.IsText)
            {
                ignoredKeys.Append(" ");
                ignoredKeys.AppendQuoted(request.Decode(value));
            }
        }
    }
}
