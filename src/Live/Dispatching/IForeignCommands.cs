using LiveScales.Osc;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Dispatching;

/// <summary>
/// The commands of another server's protocol, which are tried for an address that is not one of ours.
/// </summary>
internal interface IForeignCommands
{
    /// <returns>False if the message is none of its commands.</returns>
    bool TryRun(ReadOnlySpan<char> address, OscMessage message, in Origin origin);

    /// <summary>Posts the preview of a message that is not yet due, if it starts or releases a note.</summary>
    void Preview(ReadOnlySpan<char> address, OscMessage message, in Origin origin);

    /// <summary>Whether losing this message could leave a note stuck.</summary>
    bool EndsNotes(ReadOnlySpan<char> address, OscMessage message);
}
