using LiveScales.Theory;

namespace LiveScales.Audio.Recording;

/// <summary>A stem folder is a folder that exists, and in which files are known to be allowed.</summary>
internal sealed class StemFolder
{
    /// <summary>The reverb and the delay have the stem of this name, which every set of stems has.</summary>
    public const string EffectsName = "effects";

    private readonly bool isNew;

    /// <summary>Makes the folder if it is missing. The folder that holds it must be there already.</summary>
    /// <exception cref="IOException">No stem could be written there.</exception>
    public StemFolder(string path)
    {
        FullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (File.Exists(FullPath))
            throw new IOException($"{FullPath} is a file, and stems need a folder");
        if (Path.GetDirectoryName(FullPath) is { } parent && !Directory.Exists(parent))
            throw new IOException($"there is no folder {parent}");

        isNew = !Directory.Exists(FullPath);
        try
        {
            Directory.CreateDirectory(FullPath);
            var trial = Path.Combine(FullPath, $"{Path.GetRandomFileName()}.part");
            File.Create(trial, bufferSize: 0, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            RemoveIfUnused();
            throw new IOException($"stems cannot be written in {FullPath}: {error.Message}", error);
        }
    }

    public string FullPath { get; }

    /// <summary>Says whether a folder holds an earlier set of stems.</summary>
    public static bool HoldsStems(string path) => Path.Exists(Path.Combine(path, FileNameOf(EffectsName)));

    public string PathOf(string stem) => Path.Combine(FullPath, FileNameOf(stem));

    /// <summary>Removes the folder if it was made here and is still empty, so that a failure leaves nothing.</summary>
    public void RemoveIfUnused()
    {
        if (isNew && Directory.Exists(FullPath) && !Directory.EnumerateFileSystemEntries(FullPath).Any())
            Directory.Delete(FullPath);
    }

    private static string FileNameOf(string stem) => $"{stem}.wav";
}
