using LiveScales.Audio.Recording;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Live.Callback;

namespace LiveScales.Host.Callback;

/// <summary>Copies all that is played to the recorder and the scope, whichever output and engine play it.</summary>
internal sealed class OutputTap
{
    private Recorder? recorder;
    private long recordedFrames;

    /// <summary>This goes up as a block begins and again as it ends, so it is odd while one is rendered.</summary>
    private long blockEdges;

    public RecentSamples Scope { get; } = new(lingerFrames: Synth.HighestRate / 2);

    /// <summary>How many frames the latest recorder has been given.</summary>
    public long RecordedFrames => Volatile.Read(ref recordedFrames);

    public void StartRecording(Recorder next)
    {
        Volatile.Write(ref recordedFrames, 0);
        Volatile.Write(ref recorder, next);
    }

    /// <summary>Takes the recorder away, and waits for a block that is using it, so that it can be disposed.</summary>
    public void StopRecording()
    {
        // This fence pairs with the one in Render: either the block finds no recorder, or it is waited for.
        Interlocked.Exchange(ref recorder, null);
        var edges = Volatile.Read(ref blockEdges);
        while (long.IsOddInteger(edges) && Volatile.Read(ref blockEdges) == edges)
            Thread.Sleep(1);
    }

    /// <summary>Has the engine render a block, with stems only if they are being recorded, and copies it.</summary>
    [AudioThread]
    public void Render(Synth synth, AudioBlock output)
    {
        Interlocked.Increment(ref blockEdges);
        var running = Volatile.Read(ref recorder);
        if (running?.Stems is { IsRecording: true } stems)
            synth.Render(output, stems.NextBlock(output.Frames));
        else
            synth.Render(output);
        if (running is not null)
        {
            running.Write(output);
            Interlocked.Add(ref recordedFrames, output.Frames);
        }
        Interlocked.Increment(ref blockEdges);
        Scope.Write(output);
    }
}
