using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Text;

namespace LiveScales.Live.Monitoring;

/// <summary>
/// What only a running server can tell: the figures of its devices and processes. It makes no garbage.
/// </summary>
internal interface IDeviceStatus
{
    /// <summary>The share of the time that the audio callback takes.</summary>
    double Load { get; }

    /// <summary>Adds its fields to <c>server/stats</c>.</summary>
    void AddStats(JsonObjectWriter json);

    /// <summary>Fills in the output, the samples, the recording and the keyboards.</summary>
    void Describe(MonitorSnapshot snapshot, SnapshotRequest request);
}
