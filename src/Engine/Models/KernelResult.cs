namespace LiveScales.Engine.Models;

/// <summary>The result says what a kernel has left for the renderer to do.</summary>
internal enum KernelResult
{
    /// <summary>The kernel has filled <see cref="GroupRun{T}.Wave"/>, which the renderer mixes to the buses.</summary>
    WaveToMix,

    /// <summary>The kernel has added its sound to <see cref="GroupRun{T}.DrySums"/> itself, or has none.</summary>
    NothingToMix,
}
