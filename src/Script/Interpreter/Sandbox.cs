namespace LiveScales.Script.Interpreter;

/// <summary>Keeps a script's files under the patch's folder.</summary>
internal static class Sandbox
{
    private const int MaxLinks = 40;

    /// <summary>Gives the full path of a file named relative to <paramref name="folder"/>.</summary>
    /// <exception cref="InputException">It lies outside, or a link on the way leads outside.</exception>
    public static string Resolve(string folder, string path)
    {
        if (path.Contains('\0'))
            throw new InputException("a file's name cannot hold a zero character");
        var root = Path.GetFullPath(folder);
        var full = Path.GetFullPath(path, root);
        var links = 0;
        var inside = Path.GetRelativePath(FollowLinks(root, ref links), FollowLinks(full, ref links));
        if (Path.IsPathRooted(inside) || inside.Split(Path.DirectorySeparatorChar)[0] == "..")
            throw new InputException($"'{Spelling.Shorten(path)}' is outside the patch's folder");
        return full;
    }

    /// <summary>
    /// Follows links as the system would: one name at a time, so that ".." applies to a link's target.
    /// </summary>
    private static string FollowLinks(string path, ref int links)
    {
        var real = Path.GetPathRoot(path)!;
        var names = path[real.Length..].Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in names)
        {
            var next = Path.GetFullPath(Path.Combine(real, name));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                real = next;
                continue;
            }
            links++;
            if (links > MaxLinks)
                throw new InputException($"'{Spelling.Shorten(path)}' is a link that leads in a circle");
            real = FollowLinks(Path.Combine(real, target), ref links);
        }
        return real;
    }
}
