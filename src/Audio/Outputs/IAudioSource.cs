using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Outputs;

/// <summary>A source makes the sound that an output plays.</summary>
internal interface IAudioSource
{
    /// <summary>
    /// Takes bytes from the output's own MIDI port, which are due so many frames into the next <see cref="Render"/>.
    /// </summary>
    [AudioThread]
    void ReceiveMidi(int frameOffset, ReadOnlySpan<byte> bytes);

    /// <summary>Takes the news that something which played that port has gone, and cannot lift its keys.</summary>
    [AudioThread]
    void LoseMidiSource();

    /// <summary>Overwrites every output channel of the block.</summary>
    [AudioThread]
    void Render(in CallbackBlock block);
}
