using System.Runtime.InteropServices;

namespace LiveScales.Host.Cli;

/// <summary>Turns the signals that would end the process into a request to stop.</summary>
internal static class Interruption
{
    /// <summary>
    /// Runs work that tidies up after itself: Ctrl-C, SIGTERM and a closed terminal only ask it to stop.
    /// </summary>
    public static void Run(Action<CancellationToken> work)
    {
        using var stop = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Stop);
        work(stop.Token);
    }
}
