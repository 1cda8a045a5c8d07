using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Pitch;

/// <summary>A key retuning gives one key a pitch of its own, as the MIDI Tuning Standard does.</summary>
/// <param name="Key">The key, from 0 to 127.</param>
/// <param name="ChannelMask">The channels on which it holds; bit 0 is channel 1.</param>
/// <param name="Pitch">The base-2 logarithm of the frequency in Hz.</param>
/// <param name="MovesSoundingNotes">Whether notes that are sounding on the key follow.</param>
[AudioThread]
internal readonly record struct KeyRetuning(int Key, int ChannelMask, double Pitch, bool MovesSoundingNotes)
{
    /// <summary>The message came from this MIDI port.</summary>
    public int Port { get; init; }

    /// <summary>The message is for this tuning program, or for channels if it is null.</summary>
    public TuningProgram? Program { get; init; }

    /// <summary>Only the keys of the port are retuned, and the tuning of its part is left alone.</summary>
    public bool StaysOnPort { get; init; }
}
