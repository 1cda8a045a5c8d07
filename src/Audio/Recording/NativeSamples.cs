using System.Runtime.InteropServices;
using LiveScales.Engine.Threading;

namespace LiveScales.Audio.Recording;

/// <summary>
/// These samples lie outside the managed heap. A take can thus begin in a performance without starting a collection,
/// which would stop the audio thread.
/// </summary>
internal sealed unsafe class NativeSamples : IDisposable
{
    private float* start;
    private int count;

    /// <exception cref="IOException">The system refuses the memory.</exception>
    public NativeSamples(int count)
    {
        try
        {
            start = (float*)NativeMemory.Alloc((nuint)count, sizeof(float));
        }
        catch (OutOfMemoryException error)
        {
            throw new IOException("there is not enough free memory to record", error);
        }

        this.count = count;

        // Touching every page now spares the audio thread from waiting for the system to supply them.
        Span.Clear();
    }

    /// <summary>The span is empty once the samples have been disposed.</summary>
    public Span<float> Span
    {
        [AudioThread]
        get => new(start, count);
    }

    public void Dispose()
    {
        NativeMemory.Free(start);
        start = null;
        count = 0;
    }
}
