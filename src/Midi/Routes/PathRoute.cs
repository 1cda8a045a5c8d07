namespace LiveScales.Midi.Routes;

/// <summary>Reaches the one device or FIFO that the user gave by its path.</summary>
internal sealed class PathRoute(string path) : IMidiRoute
{
    // Resolving a relative path at each look would make garbage.
    private readonly string fullPath = Path.GetFullPath(path);

    public int Fingerprint() => File.Exists(fullPath) ? 1 : 0;

    public List<MidiPort> Sources() => File.Exists(fullPath) ? [new MidiPort(path, path)] : [];

    public IMidiConnection OpenInput(MidiPort port, InputFeed feed) => new RawInput(fullPath, feed);
}
