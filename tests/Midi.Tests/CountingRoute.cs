using LiveScales.Midi.Routes;

namespace LiveScales.Midi.Tests;

/// <summary>Offers no ports, and counts the watcher's calls, so that a test can wait for it to have run.</summary>
internal sealed class CountingRoute : IMidiRoute
{
    private int polls;
    private int listings;

    public int Polls => Volatile.Read(ref polls);

    public int Listings => Volatile.Read(ref listings);

    public int Fingerprint()
    {
        Interlocked.Increment(ref polls);
        return 0;
    }

    public List<MidiPort> Sources()
    {
        Interlocked.Increment(ref listings);
        return [];
    }

    public IMidiConnection OpenInput(MidiPort port, InputFeed feed) => throw new NotSupportedException();
}
