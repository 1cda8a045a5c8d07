using LiveScales.Engine.Models.Loop;

namespace LiveScales.Live.Playback;

/// <summary>A sound in memory, which buffers and songs may share. The <see cref="BufferStore"/> frees it.</summary>
/// <param name="buffer">Its samples.</param>
/// <param name="path">The full path of the file that it was read from.</param>
internal sealed class SharedSound(SampleBuffer buffer, string path)
{
    public SampleBuffer Buffer => buffer;

    public string Path => path;

    /// <summary>This many have yet to release it. Whoever it was first given to is one of them.</summary>
    public int Holders { get; set; } = 1;
}
