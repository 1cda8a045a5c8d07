using System.Diagnostics;
using LiveScales.Host.Queries;
using LiveScales.Host.Scripting;
using LiveScales.Host.Stage;
using LiveScales.Host.State;
using LiveScales.Osc;
using LiveScales.Theory.Catalogue;
using Microsoft.Win32.SafeHandles;

namespace LiveScales.Host.Workers;

/// <summary>The worker's process. It talks to the host over its standard streams, and ends when they do.</summary>
internal static class WorkerMain
{
    /// <param name="serverPort">Where its host listens.</param>
    /// <param name="patch">The patch to play; empty for none.</param>
    /// <param name="statePath">Where to keep the state for a later server; empty for nowhere.</param>
    public static void Run(int serverPort, string patch, string statePath)
    {
        ServerFunctions.OwnPort = serverPort;
        YieldToTheHost();
        using var input = Console.OpenStandardInput();
        using var output = OpenOutput();
        Console.SetOut(Console.Error);

        var worker = new Worker(new StreamPipe(output), new CallContext(), isInline: false);
        var printer = new ErrorPrinter();
        worker.ErrorSeen += (_, address, cause) => printer.Print(address, cause);
        worker.Monitored += Clients.TrafficPrinter.Print;
        TuningWatcher.Start(worker);
        LiveScripts.Start(worker, patch == "" ? null : patch);
        var saver = statePath == "" ? null : new AutoSaver(worker, statePath);
        saver?.Start();
        QueryDesk.WarmUp();
        Auditorium.Open(worker);

        var buffer = new byte[Pipe.LargestPacketBytes];
        while (Pipe.Read(input, buffer) is { IsEmpty: false } packet)
            worker.Receive(OscMessage.From(packet));
        saver?.Flush();
    }

    /// <summary>On Unix all the console's streams share a lock, which a paused terminal would keep.</summary>
    private static Stream OpenOutput() => OperatingSystem.IsWindows()
        ? Console.OpenStandardOutput()
        : new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);

    /// <summary>On Linux a priority belongs to a thread and passes to those it starts, so this comes first.</summary>
    private static void YieldToTheHost()
    {
        try
        {
            using var self = Process.GetCurrentProcess();
            self.PriorityClass = ProcessPriorityClass.BelowNormal;
        }
        catch (System.ComponentModel.Win32Exception)
        {
            // It was started at a lower priority still.
        }
    }

    private sealed class StreamPipe(Stream stream) : IPipeWriter
    {
        private readonly byte[] buffer = new byte[4 + Pipe.LargestPacketBytes];

        public bool TryWrite(ReadOnlySpan<byte> packet)
        {
            lock (buffer)
            {
                var length = Pipe.Frame(packet, buffer);
                try
                {
                    stream.Write(buffer, 0, length);
                    return length > 0;
                }
                catch (IOException)
                {
                    // The host has gone; the reading thread sees that too.
                    return false;
                }
            }
        }
    }
}
