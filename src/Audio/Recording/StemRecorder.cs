using LiveScales.Engine.Blocks;
using LiveScales.Engine.Mixer;
using LiveScales.Engine.Threading;
using LiveScales.Theory;

namespace LiveScales.Audio.Recording;

/// <summary>
/// This holds the stems of a take on their way to the disk. A <see cref="Recorder"/> drives it with its own count of
/// frames, so that the stems keep and lose exactly the frames that the mix does.
/// </summary>
internal sealed class StemRecorder : IDisposable
{
    /// <summary>This is ten seconds at 48 kHz, and takes 250 MB with every slot.</summary>
    private const int MostRingFrames = 480_000;

    /// <summary>No output asks for more frames than this at once.</summary>
    private const int MostBlockFrames = 8192;

    private readonly NativeSamples samples;
    private readonly StemWriter writer;
    private volatile bool stopped;

    /// <param name="folder">The files go here.</param>
    /// <param name="writer">Writes those files. It is used and closed on the recorder's thread.</param>
    /// <param name="mixRingFrames">The stems have no use for a longer ring than the mix has.</param>
    public StemRecorder(string folder, StemWriter writer, int mixRingFrames)
    {
        Folder = folder;
        this.writer = writer;
        RingFrames = Math.Min(mixRingFrames, MostRingFrames);
        samples = new NativeSamples(StemLayout.Channels * (MostBlockFrames + RingFrames));
    }

    public string Folder { get; }

    public int RingFrames { get; }

    /// <summary>This is false once the files have been closed, after which no stems need to be rendered.</summary>
    public bool IsRecording => !stopped;

    private AudioBlock Ring =>
        new(samples.Span[(StemLayout.Channels * MostBlockFrames)..], StemLayout.Channels, RingFrames, RingFrames);

    /// <summary>Gives the block into which the next stems are to be rendered.</summary>
    [AudioThread]
    public AudioBlock NextBlock(int frames) => new(samples.Span, StemLayout.Channels, frames, frames);

    /// <summary>Puts what was rendered into <see cref="NextBlock"/> in the ring, at a frame of the take.</summary>
    [AudioThread]
    public void KeepBlock(long firstFrame, int frames) => BlockRing.Write(Ring, firstFrame, NextBlock(frames));

    /// <summary>Saves the ring up to a frame of the take. A failure ends the stems alone, and not the mix.</summary>
    public void Save(long endFrame, Action<string> warn)
    {
        if (stopped)
            return;
        try
        {
            while (writer.Frames < endFrame)
                writer.Write(BlockRing.Read(Ring, writer.Frames, endFrame));
            writer.Flush();
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            warn($"The stems in {Folder} have stopped, and the music plays on: {error.Message}");
            CloseFiles();
        }
    }

    /// <summary>Closes the files, which hold all that was saved.</summary>
    public void CloseFiles()
    {
        stopped = true;
        try
        {
            writer.Dispose();
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            // Each save flushes every file, so a disk that refuses now has been reported already.
        }
    }

    /// <summary>Gives the memory back. The audio thread must have finished with it.</summary>
    public void Dispose() => samples.Dispose();
}
