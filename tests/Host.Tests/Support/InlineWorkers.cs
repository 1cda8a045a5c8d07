using LiveScales.Host.Rendering;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests;

internal static class InlineWorkers
{
    /// <summary>Gives a simulated host a worker whose files lie in a scratch folder.</summary>
    public static void AddWorker(this NetworkedHost network, Scratch files)
    {
        var context = new CallContext { ResolvePath = files.PathOf };
        network.PumpWorker = new InlineWorker(network.Instrument, context, new RecordedLog()).Pump;
    }
}
