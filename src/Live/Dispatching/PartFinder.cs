using LiveScales.Engine.Parts;
using LiveScales.Live.Replying;
using LiveScales.Live.Workers;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;
using LiveScales.Theory;

namespace LiveScales.Live.Dispatching;

/// <summary>Finds the parts that the prefix of an address names, and tells the sender if there are none.</summary>
internal sealed class PartFinder(PartTable parts, ReplySender replies, MissingPartWarner missingParts)
{
    /// <param name="address">An address with a part's name or a pattern in its prefix.</param>
    /// <param name="sender">Who is told of a fault.</param>
    /// <param name="mayBeRemoved">Whether a part that has been removed counts, as it must for a release.</param>
    public PartSet Find(ReadOnlySpan<char> address, in OscPeer sender, bool mayBeRemoved)
    {
        var name = new PartAddress(address).Name;
        var found = parts.Matching(name, mayBeRemoved);
        if (!found.IsEmpty)
            return found;

        if (sender.Port == Routes.ScriptPort)
        {
            missingParts.Warn(name);
        }
        else
        {
            var nearest = Spelling.Nearest(name, parts.Names);
            replies.Error(sender, address,
                $"unknown part {name:quoted}; the nearest is '{nearest}'{PartTable.AddHint}");
        }

        return found;
    }
}
