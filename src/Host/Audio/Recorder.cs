using LiveScales.Engine;
using LiveScales.Engine.Threading;
using LiveScales.Theory;

namespace LiveScales.Host.Audio;

/// <summary>Records what is played. The audio thread only fills a ring; another thread waits for the disk.</summary>
internal sealed class Recorder : IDisposable
{
    // The ring rides out a disk that has to spin up. The interval bounds what a crash can lose.
    private const int RingSeconds = 10;
    private const int SaveIntervalMs = 100;

    private readonly float[] leftRing;
    private readonly float[] rightRing;
    private readonly WavWriter wav;
    private readonly Action<string> say;
    private readonly ManualResetEventSlim closing = new();
    private readonly Thread thread;
    private long framesIn;
    private long framesOut;
    private long framesMissed;
    private volatile bool stopped;

    /// <summary>Starts a take at <paramref name="path"/>, or beside it if an earlier take is there.</summary>
    /// <param name="say">Hears of trouble with the disk, on the recorder's thread. By default, standard error.</param>
    /// <param name="rings">From <see cref="NewRings"/>, to use again those of a take that has ended.</param>
    public Recorder(string path, int rate, Action<string>? say = null, (float[], float[])? rings = null)
        : this(OpenFreeName(path, out var chosen), chosen, rate, say ?? Console.Error.WriteLine, rings)
    {
    }

    public Recorder(Stream file, string path, int rate, Action<string> say, (float[], float[])? rings = null)
    {
        Path = path;
        this.say = say;
        wav = new WavWriter(file, rate);
        (leftRing, rightRing) = rings ?? NewRings(rate);
        Precompiler.Prepare(typeof(Recorder));
        thread = new Thread(Run) { Name = "Recorder", IsBackground = true };
        thread.Start();
    }

    /// <summary>Where the take really is.</summary>
    public string Path { get; }

    public bool IsRecording => !stopped;

    public static (float[], float[]) NewRings(int rate) =>
        (new float[RingSeconds * rate], new float[RingSeconds * rate]);

    [AudioThread]
    public void Write(ReadOnlySpan<float> left, ReadOnlySpan<float> right)
    {
        if (framesIn + left.Length - Volatile.Read(ref framesOut) > leftRing.Length)
        {
            Interlocked.Add(ref framesMissed, left.Length);
            return;
        }

        CopyIn(left, leftRing);
        CopyIn(right, rightRing);
        Volatile.Write(ref framesIn, framesIn + left.Length);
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
    private void CopyIn(ReadOnlySpan<float> samples, float[] ring)
    {
        var start = (int)(framesIn % ring.Length);
        var beforeWrap = Math.Min(samples.Length, ring.Length - start);
        samples[..beforeWrap].CopyTo(ring.AsSpan(start));
        samples[beforeWrap..].CopyTo(ring);
    }

    private void Run()
    {
        try
        {
            using (wav)
            {
                do
                    Save();
                while (!closing.Wait(SaveIntervalMs));
                Save();
            }
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            say($"The recording {Path} has stopped, and the music plays on: {error.Message}");
        }

        stopped = true;
    }

    private void Save()
    {
        var end = Volatile.Read(ref framesIn);
        while (framesOut < end)
        {
            var start = (int)(framesOut % leftRing.Length);
            var frames = (int)Math.Min(end - framesOut, leftRing.Length - start);
            wav.Write(leftRing.AsSpan(start, frames), rightRing.AsSpan(start, frames));
            Volatile.Write(ref framesOut, framesOut + frames);
        }

        wav.Flush();
        if (Interlocked.Exchange(ref framesMissed, 0) is > 0 and var missed)
            say($"The disk fell behind: {missed} frames are missing from the recording {Path}.");
    }
}
