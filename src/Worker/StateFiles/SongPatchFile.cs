using LiveScales.Protocol.Songs;
using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Worker.StateFiles;

/// <summary>Reads the patch of a song.</summary>
internal static class SongPatchFile
{
    /// <summary>Gives the full path of a patch that a file in some folder names.</summary>
    /// <exception cref="InputException">It is not the name of a patch.</exception>
    public static string Find(string named, string folder)
    {
        if (!named.EndsWith(".js", StringComparison.OrdinalIgnoreCase))
            throw new InputException($"{Spelling.Shorten(named)}: a patch is a .js file");

        return UserFile.FullPathOf(Path.Combine(folder, named));
    }

    /// <exception cref="InputException">The file cannot be read, or is too long.</exception>
    public static SongPatch Read(string path) => new(path, TextFile.Read(path, SongPatch.MostCharacters));

    /// <summary>Reads a patch, or gives one with no text if it cannot be read.</summary>
    public static SongPatch ReadIfPresent(string path)
    {
        try
        {
            return Read(path);
        }
        catch (InputException)
        {
            return new SongPatch(path);
        }
    }
}
