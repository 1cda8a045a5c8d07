using System.Diagnostics;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Text;
using LiveScales.Theory.Catalogue;
using LiveScales.Worker.Analysis;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Logging;
using LiveScales.Worker.Queries;
using LiveScales.Worker.Scripting;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker;

/// <summary>Runs the worker's process, which talks to the host over two streams and ends when they do.</summary>
internal static class WorkerMain
{
    private static readonly TimeSpan LongestCancellation = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestScriptFinish = TimeSpan.FromSeconds(0.25);

    public static void Run(
        WorkerOptions options, ProcessStartInfo analysisStart, Stream fromHost, Stream toHost, ILog log)
    {
        using var analysis = new AnalysisProcess(analysisStart, LongestCancellation, log);
        var worker = new WorkerRuntime(
            new StreamPipeWriter(toHost), new CallContext(), log, options.ServerPort, analysis);
        using var errors = new ErrorPrinter(log);
        worker.ProblemSent += errors.Print;
        worker.ProblemSent += worker.Pages.AddError;
        worker.Scripts.Printed += worker.Pages.Printed.Add;
        worker.Lyrics.WarmUp();
        worker.TuningFiles.StartWatching();
        var resumeFiles = ResumeFiles.Beside(options.StatePath, options.ServerPort);
        var saver = options.StatePath is { } path ? new AutoSaver(worker.Mirror, path, resumeFiles, log) : null;
        worker.StartScripts(options.Patch, (bytes, isTyped) => saver?.KeepPatch(bytes, isTyped));
        _ = Task.Run(ScriptWarmUp.RunKeeping);
        saver?.Start();
        QueryRunner.WarmUp();
        if (options.PageAddress is not null)
            worker.Pages.Start(options.PageAddress);

        var buffer = PipeMessage.NewBuffer();
        while (PipeMessage.TryRead(fromHost, buffer, out var message))
            worker.Receive(message);
        // A panic that came just before the end must not be undone by a resume.
        worker.Scripts.Queue.WaitUntilDone(LongestScriptFinish);
        saver?.Flush();
    }
}
