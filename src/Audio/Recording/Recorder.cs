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

    private const int LongestPieceFrames = 1 << 16;

    private readonly AudioBuffer ring;
    private readonly int rate;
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
        : this(TakeFiles.OpenMix(path, firstNumber: 1), rate, ring, warn, stems: null)
    {
    }

    /// <summary>Starts a take in a stream. The recorder disposes the stream and the stems.</summary>
    public Recorder(
        Stream file, string path, int rate, AudioBuffer ring, Action<string> warn, StemRecorder? stems = null)
    {
        Path = path;
        Stems = stems;
        this.rate = rate;
        this.ring = ring;
        this.warn = warn;
        wav = new WavWriter(file, rate, ring.Channels);
        thread = new Thread(Run) { Name = "Recorder", IsBackground = true };
        thread.Start();
    }

    private Recorder(FileStream file, int rate, AudioBuffer ring, Action<string> warn, StemRecorder? stems)
        : this(file, file.Name, rate, ring, warn, stems)
    {
    }

    /// <summary>The take is in this file, which may not have the name that was asked for.</summary>
    public string Path { get; }

    /// <summary>This takes the stems of each block, and is null for a take without them.</summary>
    public StemRecorder? Stems { get; }

    public bool IsRecording => !stopped;

    /// <summary>These are the files of the stems. They may be read once the recorder has been disposed.</summary>
    public IReadOnlyList<string> StemPaths { get; private init; } = [];

    /// <summary>This is the length that was saved. It may be read once the recorder has been disposed.</summary>
    public double SavedSeconds => (double)framesOut / rate;

    /// <summary>Starts a take with a folder of stems. If either name is taken, both get the same number.</summary>
    /// <param name="partIn">Says whose sound is in a slot now. It is called on the recorder's thread.</param>
    public static Recorder WithStems(
        string path, string stemsPath, Func<int, StemPart> partIn, int rate, AudioBuffer ring, Action<string> warn)
    {
        var number = TakeFiles.FirstFreeNumber(path, stemsPath);
        var folder = new StemFolder(TakeFiles.FolderPath(stemsPath, number));
        var stemPaths = new List<string>();
        var writer = new StemWriter(partIn, OpenStem);
        StemRecorder? stems = null;
        try
        {
            stems = new StemRecorder(folder.FullPath, writer, ring.CapacityFrames);
            return new Recorder(TakeFiles.OpenMix(path, number), rate, ring, warn, stems) { StemPaths = stemPaths };
        }
        catch
        {
            stems?.Dispose();
            folder.RemoveIfUnused();
            throw;
        }

        WavWriter OpenStem(string name)
        {
            var file = TakeFiles.OpenStem(folder.PathOf(name));
            stemPaths.Add(file.Name);
            return new WavWriter(file, rate, AudioBuffer.Stereo);
        }
    }

    /// <summary>Takes the memory in which sound waits for the disk.</summary>
    public static AudioBuffer NewRing(int rate, int channels) => new(channels, RingSeconds * rate);

    /// <summary>
    /// Adds a block, which must have as many channels as the ring. Its stems, if they are being recorded, must have
    /// been rendered into <see cref="StemRecorder.NextBlock"/>.
    /// </summary>
    [AudioThread]
    public void Write(AudioBlock block)
    {
        if (framesIn + block.Frames - Volatile.Read(ref framesOut) > (Stems?.RingFrames ?? ring.CapacityFrames))
        {
            Interlocked.Add(ref framesMissed, block.Frames);
            return;
        }

        BlockRing.Write(ring.Block, framesIn, block);
        if (Stems is { IsRecording: true })
            Stems.KeepBlock(framesIn, block.Frames);
        Volatile.Write(ref framesIn, framesIn + block.Frames);
    }

    /// <summary>Saves all that was written, and closes the files. No block may be written meanwhile.</summary>
    public void Dispose()
    {
        closing.Set();
        thread.Join();
        Stems?.Dispose();
    }

    private void Run()
    {
        try
        {
            using (wav)
            {
                // Even a take that ends at once has its stems' files.
                Stems?.Save(endFrame: 0, warn);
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

        Stems?.CloseFiles();
        stopped = true;
    }

    private void Save()
    {
        var end = Volatile.Read(ref framesIn);
        while (framesOut < end)
        {
            // A backlog is saved in pieces, since each piece that is done makes room in the ring.
            var pieceEnd = Math.Min(end, framesOut + LongestPieceFrames);
            while (wav.Frames < pieceEnd)
                wav.Write(BlockRing.Read(ring.Block, wav.Frames, pieceEnd));
            Stems?.Save(pieceEnd, warn);
            Volatile.Write(ref framesOut, pieceEnd);
        }

        wav.Flush();
        var missed = Interlocked.Exchange(ref framesMissed, 0);
        if (missed > 0)
            warn($"The disk fell behind: {missed} frames are missing from the recording {Path}.");
    }
}
