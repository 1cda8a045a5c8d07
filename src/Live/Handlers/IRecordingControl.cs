using LiveScales.Protocol.Requests;

namespace LiveScales.Live.Handlers;

/// <summary>Starts and stops recordings of a running server's output. Each method may fail its request.</summary>
internal interface IRecordingControl
{
    void Start(Request request);

    void Stop(Request request);
}
