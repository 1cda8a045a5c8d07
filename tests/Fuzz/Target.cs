using LiveScales.Theory;

namespace LiveScales.Fuzz;

/// <summary>One kind of input.</summary>
/// <param name="Read">Takes it as far into the product as it will go, and throws if a promise is broken.</param>
/// <param name="Seeds">Good inputs to start from.</param>
internal sealed record Target(Action<byte[]> Read, Func<IEnumerable<byte[]>> Seeds)
{
    public static readonly Dictionary<string, Target> All = new()
    {
        ["osc"] = new(Streams.Packet, Samples.Packets),
        ["codec"] = new(OscCodec.Packet, Samples.Packets),
        ["patterns"] = new(OscCodec.Pattern, () => Samples.RandomInputs(length: 40)),
        ["messages"] = new(MessageSequences.Play, () => Samples.RandomInputs(length: 300)),
        ["spellings"] = new(CueSpellings.Read, () => Samples.RandomInputs(length: 100)),
        ["tcp"] = new(Streams.Tcp, Samples.TcpStreams),
        ["midi"] = new(Streams.Midi, MidiSamples.Streams),
        ["song"] = new(Files.Song, MidiSamples.Songs),
        ["query"] = new(Streams.QueryLine, Samples.Queries),
        ["tuning"] = new(Files.Tuning, Samples.Tunings),
        ["pitch"] = new(TypedPitches.Read, Samples.Pitches),
        ["cues"] = new(Files.Cues, Samples.Cues),
        ["table"] = new(Files.Table, Samples.Tables),
        ["state"] = new(Files.State, Samples.States),
        ["sound"] = new(Files.Sound, Samples.Sounds),
    };

    /// <summary>A refusal is a right answer. Any other exception is a fault.</summary>
    public void Try(byte[] input)
    {
        try
        {
            Read(input);
        }
        catch (Exception error) when (Failure.IsExpected(error) || error is OperationCanceledException)
        {
        }
    }

    public static void Require(bool holds, string promise)
    {
        if (!holds)
            throw new InvalidOperationException($"Broken promise: {promise}");
    }
}
