using LiveScales.Engine.Blocks;
using LiveScales.Theory;

namespace LiveScales.Audio.Recording;

/// <summary>
/// These are the files of a render, which get their names only once all are whole. A mistake in the score thus spoils
/// no earlier render.
/// </summary>
internal sealed class RenderFiles(int rate) : IDisposable
{
    private readonly List<(string Path, WavWriter Wav)> files = [];
    private StemFolder? stemFolder;

    /// <summary>Makes the folder for stems, and gives what writes them there.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="partIn">Says whose sound is in a slot now.</param>
    public StemWriter OpenStems(string path, Func<int, StemPart> partIn)
    {
        var folder = new StemFolder(path);
        stemFolder = folder;
        return new StemWriter(partIn, name => Open(folder.PathOf(name), AudioBuffer.Stereo));
    }

    /// <summary>Opens a file that is to replace any at <paramref name="path"/>.</summary>
    public WavWriter Open(string path, int channels)
    {
        var fullPath = Path.GetFullPath(path);
        var folder = Path.GetDirectoryName(fullPath);
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder");
        if (!Directory.Exists(folder))
            throw new InputException($"there is no folder {folder}");
        if (files.Exists(file => file.Path.Equals(fullPath, StringComparison.OrdinalIgnoreCase)))
            throw new InputException($"the mix and a stem would both be {path}; give the mix another name");

        var wav = new WavWriter(IsDevice(fullPath) ? fullPath : PartialPathOf(fullPath), rate, channels);
        files.Add((fullPath, wav));
        return wav;
    }

    /// <summary>Closes every file, and then gives each its name.</summary>
    public void Complete()
    {
        foreach (var (_, wav) in files)
            wav.Dispose();
        foreach (var (path, _) in files)
        {
            if (!IsDevice(path))
                File.Move(PartialPathOf(path), path, overwrite: true);
        }
    }

    /// <summary>Removes whatever has not been completed.</summary>
    public void Dispose()
    {
        foreach (var (path, wav) in files)
        {
            try
            {
                wav.Dispose();
            }
            catch (Exception error) when (Failure.IsExpected(error))
            {
                // The render has failed already, and that first cause is the one to report.
            }

            if (!IsDevice(path))
                File.Delete(PartialPathOf(path));
        }

        stemFolder?.RemoveIfUnused();
    }

    private static bool IsDevice(string fullPath) => Path.GetDirectoryName(fullPath) == "/dev";

    private static string PartialPathOf(string fullPath) => $"{fullPath}.{Environment.ProcessId}.part";
}
