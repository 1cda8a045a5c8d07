using System.Security.Cryptography;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Host.Serving;

/// <summary>
/// The secret in the page's address beyond loopback. It is kept in a file that only its user can read, so that a
/// tablet on the stage finds a resumed server by itself.
/// </summary>
internal static class PageToken
{
    private const int Digits = 24;

    public static string PathFor(int port) => Path.ChangeExtension(ResumeFiles.For(port).StatePath, ".token");

    /// <summary>The token at <paramref name="path"/> if the server resumes, and otherwise a new one.</summary>
    public static string Take(string path, bool resumes)
    {
        var fresh = RandomNumberGenerator.GetHexString(Digits, lowercase: true);
        try
        {
            if (resumes && new FileInfo(path) is { Exists: true, Length: Digits }
                && File.ReadAllText(path) is { Length: Digits } kept && kept.All(char.IsAsciiHexDigitLower))
                return kept;
            Keep(fresh, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It serves all the same, for as long as this server runs.
        }
        return fresh;
    }

    private static void Keep(string token, string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.Delete(path);
        using var file = new StreamWriter(path, options);
        file.Write(token);
    }
}
