using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Theory;

namespace LiveScales.Audio.Recording;

/// <summary>A recorder saves one take. The audio thread only fills a ring; another thread waits for the disk.</summary>
internal sealed class Recorder : IDisposable
{
    // The ring rides out a disk that has to spin up. The interval bounds what a crash can lose.
    private const int RingSeconds = 10;
    private const int SaveIntervalMs = 100;

    private readonly AudioBuffer ring;
    private readonly WavWriter wav;
    private readonly Action<string> warn;
    private readonly ManualResetEventSlim closing = new();
    private readonly Thread thread;
    private long framesIn;
    private long framesOut;
    private long framesMissed;
    private volatile bool stopped;

    /// <summary>Starts a take at <paramref name="path"/>, or beside it if an earlier take is there.</summary>
    /// <param name="ring">Comes from <see cref="NewRing"/>, and may have served a take that has ended.</param>
    /// <param name="warn">Is told of trouble with the disk, on the recorder's thread.</param>
    public Recorder(string path, int rate, AudioBuffer ring, Action<string> warn)
        : this(OpenFreeName(path, out var chosen), chosen, rate, ring, warn)
    {
    }

    public Recorder(Stream file, string path, int rate, AudioBuffer ring, Action<string> warn)
    {
        Path = path;
        this.ring = ring;
        this.warn = warn;
        wav = new WavWriter(file, rate, ring.Channels);
        thread = new Thread(Run) { Name = "Recorder", IsBackground = true };
        thread.Start();
    }

    /// <summary>The take is in this file, which may not have the name that was asked for.</summary>
    public string Path { get; }

    public bool IsRecording => !stopped;

    /// <summary>Takes the memory in which sound waits for the disk.</summary>
    public static AudioBuffer NewRing(int rate, int channels) => new(channels, RingSeconds * rate);

    /// <summary>Adds a block, which must have as many channels as the ring.</summary>
    [AudioThread]
    public void Write(AudioBlock block)
    {
        if (framesIn + block.Frames - Volatile.Read(ref framesOut) > ring.CapacityFrames)
        {
            Interlocked.Add(ref framesMissed, block.Frames);
            return;
        }

        for (var channel = 0; channel < ring.Channels; channel++)
            CopyIn(block[channel], ring.Block[channel]);
        Volatile.Write(ref framesIn, framesIn + block.Frames);
    }

    /// <summary>Saves all that was written, and closes the file.</summary>
    public void Dispose()
    {
        closing.Set();
        thread.Join();
    }

    private static FileStream OpenFreeName(string path, out string chosen)
    {
        var stem = System.IO.Path.ChangeExtension(path, null);
        var extension = System.IO.Path.GetExtension(path);
        for (var take = 1; ; take++)
        {
            chosen = take == 1 ? path : $"{stem}-{take}{extension}";
            try
            {
                var file = WavWriter.Open(chosen, FileMode.OpenOrCreate);
                if (file.Length == 0)
                    return file;
                file.Dispose();
            }
            catch (Exception error)
                when (Failure.IsExpected(error) && new FileInfo(chosen) is { Exists: true, Length: > 0 })
            {
                // An earlier take, write-protected or open in an editor.
            }
        }
    }

    [AudioThread]
    private void CopyIn(ReadOnlySpan<float> samples, Span<float> ringChannel)
    {
        var start = (int)(framesIn % ringChannel.Length);
        var beforeWrap = Math.Min(samples.Length, ringChannel.Length - start);
        samples[..beforeWrap].CopyTo(ringChannel[start..]);
        samples[beforeWrap..].CopyTo(ringChannel);
    }

    private void Run()
    {
        try
        {
            using (wav)
            {
                Save();
                while (!closing.Wait(SaveIntervalMs))
                    Save();
                Save();
            }
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            warn($"The recording {Path} has stopped, and the music plays on: {error.Message}");
        }

        stopped = true;
    }

    private void Save()
    {
        var end = Volatile.Read(ref framesIn);
        while (framesOut < end)
        {
            var start = (int)(framesOut % ring.CapacityFrames);
            var frames = (int)Math.Min(end - framesOut, ring.CapacityFrames - start);
            wav.Write(ring.Block.Slice(start, frames));
            Volatile.Write(ref framesOut, framesOut + frames);
        }

        wav.Flush();
        var missed = Interlocked.Exchange(ref framesMissed, 0);
        if (missed > 0)
            warn($"The disk fell behind: {missed} frames are missing from the recording {Path}.");
    }
}
