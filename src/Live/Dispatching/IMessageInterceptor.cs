using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Dispatching;

/// <summary>Sees each control message when its turn has come, and may drop it or keep it for later.</summary>
internal interface IMessageInterceptor
{
    /// <returns>True if the message is not to be carried out now.</returns>
    bool TryTake(ControlAddress address, OscMessage message, in Origin origin);
}
