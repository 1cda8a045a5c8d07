using System.Diagnostics;

namespace LiveScales.Host.Processes;

/// <summary>Finds this program, so that it can start itself.</summary>
internal static class Executable
{
    /// <summary>
    /// Says how to start this program again, whether it has a launcher of its own or is run by <c>dotnet</c>.
    /// </summary>
    public static ProcessStartInfo StartInfo(params string[] arguments)
    {
        var launcher = Environment.ProcessPath!;
        return Path.GetFileNameWithoutExtension(launcher) == "dotnet"
            ? new(launcher, [typeof(Executable).Assembly.Location, .. arguments])
            : new(launcher, arguments);
    }
}
