using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Mixer;
using LiveScales.Theory;

namespace LiveScales.Audio.Recording;

/// <summary>
/// This splits blocks of stems into a stereo file for each part's name, and one for the effects. Every file begins at
/// the first frame and is filled out with silence, however late its part comes and whichever slots it has.
/// </summary>
/// <param name="partIn">Says whose sound is in a slot now.</param>
/// <param name="openFile">Opens the file for a name. It is called once for each.</param>
internal sealed class StemWriter(Func<int, StemPart> partIn, Func<string, WavWriter> openFile) : IDisposable
{
    private readonly Dictionary<string, WavWriter> files = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Every stem is this long once it has been flushed.</summary>
    public long Frames { get; private set; }

    /// <summary>Adds a block, which has the <see cref="StemLayout"/>.</summary>
    public void Write(AudioBlock stems)
    {
        for (var pair = 0; pair <= StemLayout.EffectsPair; pair++)
        {
            var part = PartOf(pair);
            var sound = stems.Pair(pair);
            if (part.Name.Length == 0 || (!part.NeedsFile && IsSilent(sound)))
                continue;
            var file = FileOf(part.Name);
            file.PadTo(Frames);
            file.Write(sound);
        }

        Frames += stems.Frames;
    }

    /// <summary>Makes every file complete as far as the latest block.</summary>
    public void Flush()
    {
        for (var pair = 0; pair <= StemLayout.EffectsPair; pair++)
        {
            if (PartOf(pair) is { NeedsFile: true, Name.Length: > 0 } part)
                FileOf(part.Name);
        }

        foreach (var file in files.Values)
        {
            file.PadTo(Frames);
            file.Flush();
        }
    }

    /// <summary>Closes every file, and then throws if the disk refused any.</summary>
    public void Dispose()
    {
        Exception? failure = null;
        foreach (var file in files.Values)
        {
            try
            {
                file.Dispose();
            }
            catch (Exception error) when (Failure.IsExpected(error))
            {
                failure ??= error;
            }
        }

        if (failure is not null)
            ExceptionDispatchInfo.Throw(failure);
    }

    private static bool IsSilent(AudioBlock pair) => IsSilent(pair[0]) && IsSilent(pair[1]);

    /// <summary>The samples are searched as integers, which the framework does many at a time.</summary>
    private static bool IsSilent(ReadOnlySpan<float> samples) =>
        !MemoryMarshal.Cast<float, int>(samples).ContainsAnyExcept(0);

    private StemPart PartOf(int pair) =>
        pair == StemLayout.EffectsPair ? new StemPart(StemFolder.EffectsName, NeedsFile: true) : partIn(pair);

    private WavWriter FileOf(string name)
    {
        if (!files.TryGetValue(name, out var file))
        {
            file = openFile(name);
            files.Add(name, file);
        }

        return file;
    }
}
