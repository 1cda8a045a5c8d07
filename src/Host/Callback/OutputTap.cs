using LiveScales.Audio.Recording;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Live.Callback;

namespace LiveScales.Host.Callback;

/// <summary>Copies all that is played to the recorder and the scope, whichever output and engine play it.</summary>
internal sealed class OutputTap
{
    private volatile Recorder? recorder;
    private long recordedFrames;

    public RecentSamples Scope { get; } = new(lingerFrames: Synth.HighestRate / 2);

    /// <summary>How many frames the latest recorder has been given.</summary>
    public long RecordedFrames => Volatile.Read(ref recordedFrames);

    public void StartRecording(Recorder next)
    {
        Volatile.Write(ref recordedFrames, 0);
        recorder = next;
    }

    public void StopRecording() => recorder = null;

    [AudioThread]
    public void Write(AudioBlock block)
    {
        if (recorder is { } running)
        {
            running.Write(block);
            Interlocked.Add(ref recordedFrames, block.Frames);
        }
        Scope.Write(block);
    }
}
