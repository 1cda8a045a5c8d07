using LiveScales.Midi.Routes;

namespace LiveScales.Midi.Ports;

/// <summary>Opens the chosen keyboards, and watches for them to be plugged in and out.</summary>
internal sealed class MidiInputs : IDisposable
{
    private const int WatchIntervalMs = 250;

    private readonly ManualResetEventSlim closing = new();
    private readonly OpenInputs inputs;
    private readonly Thread watcher;

    private MidiInputs(
        string choice, IMidiInputListener listener, Action<string> report, Func<IMidiRoute?>? jack, SystemRoutes system)
    {
        inputs = new OpenInputs(listener, report);
        var started = new TaskCompletionSource();
        // CoreMIDI tells only the thread that first used it about new devices, so the first look is taken there too.
        watcher = new Thread(() => Watch(new InputSelector(choice, jack, system.All), system, started))
        {
            Name = "MIDI watcher",
            IsBackground = true,
        };
        watcher.Start();
        started.Task.GetAwaiter().GetResult();
    }

    /// <summary>Gets the names of the ports that are open now.</summary>
    public IReadOnlyList<string> Names => inputs.Names;

    /// <summary>Opens the chosen ports, and starts watching them.</summary>
    /// <param name="choice"><c>auto</c>, <c>none</c>, all or part of a name, or the path of a device or FIFO.</param>
    /// <param name="report">Is told of ports that come, go or will not open, on any thread.</param>
    /// <param name="jack">Gives the way in through the JACK output of the moment, if there is one.</param>
    /// <param name="system">Stands in for this system's routes, and is disposed with the result.</param>
    /// <exception cref="IOException">The port that was named is absent or cannot be opened.</exception>
    public static MidiInputs Start(string choice, IMidiInputListener listener, Action<string> report,
        Func<IMidiRoute?>? jack = null, SystemRoutes? system = null) =>
        new(choice, listener, report, jack, system ?? new SystemRoutes());

    /// <summary>Closes every port. The listener hears nothing once this has returned.</summary>
    public void Dispose()
    {
        closing.Set();
        watcher.Join();
    }

    private void Watch(InputSelector selector, SystemRoutes system, TaskCompletionSource started)
    {
        using (system)
        using (inputs)
        {
            var seen = selector.Fingerprint();
            try
            {
                inputs.Update(selector.Find(required: true), required: !selector.IsAuto);
                started.SetResult();
            }
            catch (IOException error)
            {
                started.SetException(error);
                return;
            }

            while (!closing.Wait(WatchIntervalMs))
            {
                // Listing ports makes garbage, so it waits for a sign that there is something to do.
                var now = selector.Fingerprint();
                if (now != seen || inputs.NeedsUpdate())
                    inputs.Update(selector.Find(required: false), required: false);
                seen = now;
            }
        }
    }
}
