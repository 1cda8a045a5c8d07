using LiveScales.Theory;

namespace LiveScales.Audio.Recording;

/// <summary>These methods name a take's files, and add a number where an earlier take has the name.</summary>
internal static class TakeFiles
{
    /// <summary>Gives the first number at which both the mix and the folder of stems are free.</summary>
    public static int FirstFreeNumber(string mixPath, string stemsPath)
    {
        var number = 1;
        while (HasContents(FilePath(mixPath, number)) || StemFolder.HoldsStems(FolderPath(stemsPath, number)))
            number++;
        return number;
    }

    public static string FolderPath(string path, int number) =>
        number == 1 ? path : $"{Path.TrimEndingDirectorySeparator(path)}-{number}";

    /// <summary>Opens the first file, from a number on, that is missing or empty.</summary>
    public static FileStream OpenMix(string path, int firstNumber)
    {
        for (var number = firstNumber; ; number++)
        {
            var chosen = FilePath(path, number);
            try
            {
                var file = WavWriter.Open(chosen, FileMode.OpenOrCreate);
                if (file.Length == 0)
                    return file;
                file.Dispose();
            }
            catch (Exception error) when (Failure.IsExpected(error) && HasContents(chosen))
            {
                // An earlier take, write-protected or open in an editor.
            }
        }
    }

    /// <summary>Opens a stem under a name that no file has. Even an empty one may be this take's own mix.</summary>
    public static FileStream OpenStem(string path)
    {
        var number = 1;
        while (Path.Exists(FilePath(path, number)))
            number++;
        return WavWriter.Open(FilePath(path, number), FileMode.CreateNew);
    }

    private static string FilePath(string path, int number) =>
        number == 1 ? path : $"{Path.ChangeExtension(path, null)}-{number}{Path.GetExtension(path)}";

    private static bool HasContents(string path) => File.Exists(path) && new FileInfo(path).Length > 0;
}
