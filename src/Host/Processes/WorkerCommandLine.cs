using System.Diagnostics;
using LiveScales.Worker;

namespace LiveScales.Host.Processes;

/// <summary>Says how a server starts its worker, and how that reads its options and starts the analysis.</summary>
internal static class WorkerCommandLine
{
    public const string CommandName = "worker";
    public const string AnalysisCommandName = "analysis-process";
    public const long HeapLimitBytes = 1L << 30;

    /// <summary>Holds the page's address, which may have a token in it. Other users can read a command line.</summary>
    private const string PageVariable = "LIVESCALES_WORKER_PAGE";

    public static ProcessStartInfo StartInfo(WorkerOptions options)
    {
        var start = ChildStartInfo(CommandName, $"{options.ServerPort}", options.Patch ?? "", options.StatePath ?? "");
        start.Environment[PageVariable] = options.PageAddress?.OriginalString ?? "";
        return start;
    }

    public static ProcessStartInfo AnalysisStartInfo(int serverPort) =>
        ChildStartInfo(AnalysisCommandName, $"{serverPort}");

    /// <summary>Puts the options together from the worker's three arguments and its environment.</summary>
    public static WorkerOptions ReadOptions(int serverPort, string patch, string statePath) => new(
        serverPort,
        patch == "" ? null : patch,
        statePath == "" ? null : statePath,
        Environment.GetEnvironmentVariable(PageVariable) is { Length: > 0 } page ? new Uri(page) : null);

    private static ProcessStartInfo ChildStartInfo(params string[] arguments)
    {
        var start = Executable.StartInfo(arguments);
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{HeapLimitBytes:X}";
        // It has no audio thread to protect, and starts much sooner when it compiles lightly at first.
        start.Environment["DOTNET_TieredCompilation"] = "1";
        return start;
    }
}
