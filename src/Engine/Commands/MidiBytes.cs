using LiveScales.Engine.Keys;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Commands;

/// <summary>These bytes for MIDI out are a short message, or a piece of a long one.</summary>
[AudioThread]
internal readonly struct MidiBytes
{
    public const int Capacity = 3;

    private readonly byte first;
    private readonly byte second;
    private readonly byte third;
    private readonly byte length;

    /// <param name="bytes">From one to three bytes.</param>
    public MidiBytes(ReadOnlySpan<byte> bytes)
    {
        first = bytes[0];
        second = bytes.Length > 1 ? bytes[1] : default;
        third = bytes.Length > 2 ? bytes[2] : default;
        length = (byte)Math.Min(bytes.Length, Capacity);
    }

    public bool CanEndNotes => MidiStatus.CanEndNotes(first, second, third);

    /// <summary>Writes the bytes into room for <see cref="Capacity"/> of them, and gives those that count.</summary>
    public ReadOnlySpan<byte> WriteTo(Span<byte> room)
    {
        room[0] = first;
        room[1] = second;
        room[2] = third;
        return room[..length];
    }
}
