using LiveScales.Theory;
using LiveScales.Theory.Text;

namespace LiveScales.Worker.Scripting;

internal static class PatchFile
{
    private const int MaxBytes = 4 << 20;

    public static bool IsOne(string path) => Path.GetExtension(path).Equals(".js", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The full path of a patch that can be read. A mistake in it is no reason to refuse: it can be saved again.
    /// </summary>
    public static string Find(string path)
    {
        if (!IsOne(path))
            throw new InputException($"{path}: a patch is a .js file");
        Read(path);
        return Path.GetFullPath(path);
    }

    public static string Read(string path) => TextFile.Read(path, MaxBytes);

    public static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;
}
