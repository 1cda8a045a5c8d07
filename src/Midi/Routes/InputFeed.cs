namespace LiveScales.Midi.Routes;

/// <summary>Takes one port's bytes, however its driver cuts them, and gives the listener whole messages.</summary>
internal sealed class InputFeed(int port, IMidiInputListener listener) : IMidiReceiver
{
    private readonly MidiParser parser = new();

    public void Write(ReadOnlySpan<byte> bytes) => parser.Feed(bytes, this);

    void IMidiReceiver.Receive(ReadOnlySpan<byte> message) => listener.Receive(port, message);
}
